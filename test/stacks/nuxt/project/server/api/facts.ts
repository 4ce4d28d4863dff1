import { facts } from '#shared/facts.ts';
import notice from '../notice.txt';

// m4_if(PLAN == 'paid')
export default defineEventHandler(() => serve(facts) + notice.trim());
// m4_else
export default defineEventHandler(() => 'dropped-handler');
// m4_endif
