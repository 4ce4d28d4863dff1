import type { Call, CallFilter, Report } from '../engine/protocol.ts';
import { byId, element, roveWithArrows, span } from './dom.ts';
import { type Pointer, pointsAt } from './pointer.ts';

const DEEPEST_INDENT = 6;

const list = byId('calls', HTMLElement);
const nameInput = byId('call-filter', HTMLInputElement);
const allBox = byId('show-all', HTMLInputElement);

roveWithArrows(list, 'ArrowUp', 'ArrowDown');

export const callFilter = (): CallFilter => ({ name: nameInput.value.trim(), all: allBox.checked });

export function onFilterChange(listener: () => void): void {
  nameInput.oninput = allBox.onchange = listener;
}

const oneLine = (text: string): string => text.replaceAll('\n', '↵');

function row({ name, args, result, depth, site }: Call, index: number, pointer: Pointer): HTMLElement {
  const between = args.flatMap((arg, position) => [position === 0 ? '(' : ', ', span('argument', oneLine(arg))]);
  const call = span('call', span('m4-macro', name), ...between, args.length > 0 ? ')' : '');
  call.style.setProperty('--depth', String(Math.min(depth - 1, DEEPEST_INDENT)));
  const button = element(
    'button',
    { tabIndex: index === 0 ? 0 : -1, ...pointsAt(pointer, site) },
    call,
    span('arrow', '→'),
    result === '' ? span('nothing', 'nothing') : span('result', oneLine(result)),
    span('place', site?.label ?? ''),
  );
  return element('li', {}, button);
}

export function showCalls({ calls, matchingCalls, allCalls }: Report, pointer: Pointer): void {
  list.replaceChildren(...calls.map((call, index) => row(call, index, pointer)));
  const first = calls.length < matchingCalls ? 'first ' : '';
  const shown = calls.length < allCalls ? `${first}${calls.length} of ` : '';
  byId('call-count', HTMLElement).textContent = shown + allCalls.toLocaleString('en');
}
