import { byId } from './dom.ts';

const BRIEFLY_MS = 5000;

const box = byId('notice', HTMLElement);
let timer: number | undefined;

byId('notice-close', HTMLButtonElement).onclick = () => (box.hidden = true);

/** A failure stays until it is dismissed. */
export function notify(message: string, kind: 'done' | 'failure'): void {
  clearTimeout(timer);
  box.hidden = false;
  box.dataset.kind = kind;
  byId('notice-text', HTMLElement).textContent = message;
  if (kind === 'done') timer = setTimeout(() => (box.hidden = true), BRIEFLY_MS);
}
