import { faultInName, type SourceFile } from '../state/project.ts';
import { byId } from './dom.ts';

const dialog = byId('name-dialog', HTMLDialogElement);
const input = byId('name', HTMLInputElement);
const faultLine = byId('name-fault', HTMLElement);

byId('name-cancel', HTMLButtonElement).onclick = () => dialog.close();

/** Asks for a file name that none of `others` has. `accept` is not called if the visitor cancels. */
export function askName(title: string, initial: string, others: SourceFile[], accept: (name: string) => void): void {
  byId('name-title', HTMLElement).textContent = title;
  faultLine.textContent = '';
  input.value = initial;
  byId('name-form', HTMLFormElement).onsubmit = (event) => {
    event.preventDefault();
    const name = input.value.trim();
    const fault = faultInName(name, others);
    faultLine.textContent = fault ?? '';
    if (fault) return;
    dialog.close();
    accept(name);
  };
  dialog.showModal();
  input.select();
}
