import { key } from '../lib/server/key.ts.m4';

export const load = () => ({ word: key.split('-')[1] });
