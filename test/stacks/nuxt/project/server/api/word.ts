import { key } from '../key.ts.m4';

export default defineEventHandler(() => key.split('-')[1]);
