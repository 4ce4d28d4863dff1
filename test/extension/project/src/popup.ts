import { status } from './status.ts';

document.querySelector('#out')!.textContent = status();
