export { GET } from '../../lib/handler.ts.m4';
