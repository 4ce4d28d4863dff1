import { port } from './config.ts.m4';

console.log(`port ${port}`);
