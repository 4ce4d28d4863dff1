import { facts } from '../../lib/facts.ts';

// m4_if(PLAN == 'paid')
export const load = () => ({ facts });
// m4_else
export const load = () => ({ facts: 'dropped-load' });
export const prerender = true;
// m4_endif
