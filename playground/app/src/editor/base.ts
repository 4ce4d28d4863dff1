import { EditorState, type Extension, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, highlightSpecialChars, lineNumbers } from '@codemirror/view';

export interface Highlight {
  from: number;
  to: number;
  kind: 'copied' | 'computed';
}

const setHighlight = StateEffect.define<Highlight | undefined>();

const highlightField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, newDoc }) {
    const effect = effects.find((each) => each.is(setHighlight));
    if (!effect) return docChanged ? Decoration.none : marks;
    const wanted: Highlight | undefined = effect.value;
    if (!wanted || wanted.from >= Math.min(wanted.to, newDoc.length)) return Decoration.none;
    const mark = Decoration.mark({ class: `highlight ${wanted.kind}` });
    return Decoration.set(mark.range(wanted.from, Math.min(wanted.to, newDoc.length)));
  },
  provide: (field) => EditorView.outerDecorations.from(field),
});

export function highlight(view: EditorView, range: Highlight | undefined): void {
  view.dispatch({ effects: setHighlight.of(range) });
}

/** Scrolls the editor alone. CodeMirror's own scrolling also moves the page, from under the pointer. */
export function scrollWithin(view: EditorView, position: number): void {
  view.requestMeasure({
    key: scrollWithin,
    read: () => view.lineBlockAt(Math.min(position, view.state.doc.length)),
    write({ top, bottom, height }) {
      const { scrollTop, clientHeight } = view.scrollDOM;
      if (top >= scrollTop && bottom + view.documentPadding.top <= scrollTop + clientHeight) return;
      view.scrollDOM.scrollTop = top - Math.max(clientHeight - height, 0) / 2;
    },
  });
}

export function baseExtensions(label: string): Extension {
  return [
    // A carriage return stays a character, so that the editor's offsets are the engine's.
    EditorState.lineSeparator.of('\n'),
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    EditorView.lineWrapping,
    lineNumbers(),
    highlightSpecialChars(),
    highlightField,
  ];
}
