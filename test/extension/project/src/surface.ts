// m4_if(BROWSER == 'firefox')
import { surface } from './sidebar.ts';
// m4_elif(BROWSER == 'chrome')
import { surface } from './toolbar.ts';
// m4_else
// m4_error(this browser has no surface yet)
// m4_endif

export const title = `Tab tally, in the ${surface}`;
