import type { Problem } from '../engine/protocol.ts';
import type { SourceFile } from '../state/project.ts';
import { byId, element, roveWithArrows } from './dom.ts';

const list = byId('tabs', HTMLElement);
const tabs = new Map<SourceFile, HTMLButtonElement>();

roveWithArrows(list, 'ArrowLeft', 'ArrowRight');

export function listTabs(files: readonly SourceFile[], select: (file: SourceFile) => void): void {
  tabs.clear();
  for (const [index, file] of files.entries()) {
    const choose = () => select(file);
    const properties = { id: `tab-${index}`, role: 'tab', onfocus: choose, onclick: choose };
    tabs.set(file, element('button', properties, file.name));
  }
  list.replaceChildren(...tabs.values());
}

export function selectTab(selected: SourceFile): void {
  for (const [file, tab] of tabs) {
    tab.ariaSelected = String(file === selected);
    tab.tabIndex = file === selected ? 0 : -1;
    if (file !== selected) continue;
    byId('source', HTMLElement).setAttribute('aria-labelledby', tab.id);
    list.scrollLeft = tab.offsetLeft - (list.clientWidth - tab.offsetWidth) / 2;
  }
}

/** Marks each tab with its file's worst problem. They come worst first. */
export function flagTabs(problems: readonly Problem[]): void {
  for (const [{ name }, tab] of tabs) {
    tab.dataset.severity = problems.find(({ site }) => site?.file === name)?.severity ?? '';
  }
}
