import type { Define } from '../state/project.ts';
import { byId, element, span } from './dom.ts';

const list = byId('defines', HTMLElement);
const addButton = byId('add-define', HTMLButtonElement);

/** Shows the defines, and edits them in place. */
export function showDefines(defines: Define[], onChange: () => void): void {
  function textInput(define: Define, key: 'name' | 'value'): HTMLInputElement {
    const input = element('input', {
      className: key,
      value: define[key],
      placeholder: key,
      ariaLabel: `Define ${key}`,
      autocapitalize: 'off',
      spellcheck: false,
    });
    input.oninput = () => {
      define[key] = key === 'name' ? input.value.trim() : input.value;
      onChange();
    };
    return input;
  }

  function row(define: Define): HTMLElement {
    const box = element('input', { type: 'checkbox', checked: define.enabled, ariaLabel: 'Defined' });
    const remove = element('button', { ariaLabel: 'Remove define' }, '×');
    const item = element('li', {}, box, textInput(define, 'name'), span('equals', '='), textInput(define, 'value'));
    box.onchange = () => {
      define.enabled = box.checked;
      onChange();
    };
    remove.onclick = () => {
      defines.splice(defines.indexOf(define), 1);
      item.remove();
      addButton.focus();
      onChange();
    };
    item.append(remove);
    return item;
  }

  list.replaceChildren(...defines.map(row));
  addButton.onclick = () => {
    const define = { name: '', value: '', enabled: true };
    defines.push(define);
    list.appendChild(row(define)).querySelector<HTMLElement>('.name')?.focus();
    onChange();
  };
}
