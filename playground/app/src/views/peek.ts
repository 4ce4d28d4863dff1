import { EditorState, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { baseExtensions, type Highlight, highlight, scrollWithin } from '../editor/base.ts';
import type { SourceFile } from '../state/project.ts';
import { byId } from './dom.ts';

// Pointing never switches the editor to another file: the next keystroke would land in it. This pane shows it instead.
const pane = byId('peek', HTMLElement);
const view = new EditorView({ parent: byId('peek-editor', HTMLElement) });
let shown: { text: string; colors: Extension } | undefined;

export function showPeek({ name, text }: SourceFile, range: Highlight, colors: Extension): void {
  pane.hidden = false;
  byId('peek-title', HTMLElement).textContent = name;
  if (shown?.text !== text || shown.colors !== colors) {
    const extensions = [baseExtensions('Origin'), EditorView.editable.of(false), colors];
    view.setState(EditorState.create({ doc: text, extensions }));
    shown = { text, colors };
  }
  highlight(view, range);
  scrollWithin(view, range.from);
}

export function hidePeek(): void {
  pane.hidden = true;
}
