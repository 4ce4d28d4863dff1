import type { Problem, Report } from '../engine/protocol.ts';
import { byId, element, plural, roveWithArrows, span } from './dom.ts';
import { type Pointer, pointsAt } from './pointer.ts';

const list = byId('problems', HTMLElement);
const status = byId('status', HTMLElement);

roveWithArrows(list, 'ArrowUp', 'ArrowDown');

function row({ severity, code, message, site, notes }: Problem, index: number, pointer: Pointer): HTMLElement {
  const button = element(
    'button',
    { className: severity, tabIndex: index === 0 ? 0 : -1, ...pointsAt(pointer, site) },
    span('severity', severity),
    span('message', message, ' ', span('code', code), ...notes.map((note) => span('note', note))),
    span('place', site?.label ?? ''),
  );
  return element('li', {}, button);
}

function summarize({ output, problems, milliseconds }: Report): [state: string, text: string] {
  const count = (wanted: string) => problems.filter(({ severity }) => severity === wanted).length;
  if (!output) return ['error', plural(count('error'), 'error')];
  const { text, fullLength } = output;
  const cut = text.length < fullLength ? `first ${text.length.toLocaleString('en')} of ` : '';
  const summary = `${cut}${plural(fullLength, 'character')} in ${milliseconds.toFixed(1)} ms`;
  return count('warning') > 0 ? ['warning', `${plural(count('warning'), 'warning')}, ${summary}`] : ['ok', summary];
}

export function showProblems(report: Report, pointer: Pointer): void {
  list.replaceChildren(...report.problems.map((problem, index) => row(problem, index, pointer)));
  [status.dataset.state, status.textContent] = summarize(report);
  status.ariaBusy = 'false';
}

export function showBusy(): void {
  status.ariaBusy = 'true';
}
