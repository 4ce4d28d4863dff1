import { standardKeymap } from '@codemirror/commands';
import { Compartment, EditorState } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { baseExtensions, type Highlight, highlight } from '../editor/base.ts';
import { hostColors } from '../editor/host-colors.ts';
import type { Piece, Report, Site } from '../engine/protocol.ts';
import { endOfCall, labelAt } from '../engine/sites.ts';
import type { Project } from '../state/project.ts';
import { byId, element, span } from './dom.ts';
import type { Pointer } from './pointer.ts';

const HINT = 'Point at the output, or move the caret in it, to see where it came from.';

const colorSlot = new Compartment();
const container = byId('output', HTMLElement);
const originLine = byId('origin', HTMLElement);

interface Trace {
  output: Highlight;
  source: Site & Highlight;
}

/** The output, and the way from any character of it back to the source. */
export class OutputView {
  private readonly pointer: Pointer;
  private readonly view: EditorView;
  private project!: Project;
  /** Empty while the output is older than the source. */
  private pieces: Piece[] = [];
  private trace: Trace | undefined;

  constructor(pointer: Pointer) {
    this.pointer = pointer;
    const extensions = [
      baseExtensions('Output text'),
      EditorState.readOnly.of(true),
      // The text takes a caret, but a phone should not offer a keyboard for it.
      EditorView.contentAttributes.of({ inputmode: 'none' }),
      colorSlot.of([]),
      keymap.of([{ key: 'Enter', run: () => this.goTo(this.caret()) }, ...standardKeymap]),
      EditorView.updateListener.of(({ selectionSet }) => selectionSet && this.follow(this.caret())),
    ];
    this.view = new EditorView({ parent: container, extensions });
    container.onmousemove = (event) => this.follow(this.characterAt(event));
    container.onmouseleave = () => this.follow(this.caret());
    container.addEventListener('focusin', () => this.follow(this.caret()));
    // The line about the origin has a button, which must outlive the focus moving to it.
    container.parentElement!.addEventListener('focusout', ({ relatedTarget }) => {
      if (!originLine.contains(relatedTarget as Node | null)) this.follow(undefined);
    });
    this.describe();
  }

  open(project: Project): void {
    this.project = project;
    this.forgetOrigins();
    this.setText('');
  }

  forgetOrigins(): void {
    this.pieces = [];
    this.follow(undefined);
  }

  /** After an error the last good output stays, dimmed, so that it does not flicker while a quote is open. */
  report({ output }: Report): void {
    container.classList.toggle('stale', !output);
    if (!output) return;
    this.setText(output.text);
    this.pieces = output.pieces;
  }

  private setText(text: string): void {
    const { doc } = this.view.state;
    this.view.dispatch({
      changes: text === doc.toString() ? [] : { from: 0, to: doc.length, insert: text },
      effects: colorSlot.reconfigure(hostColors(this.project.files[0].name)),
    });
  }

  /** The character after the caret, or at the end of a line the one before it. */
  private caret(): number | undefined {
    const { state, hasFocus } = this.view;
    if (!hasFocus) return undefined;
    const { head } = state.selection.main;
    const line = state.doc.lineAt(head);
    return head === line.to && line.length > 0 ? head - 1 : head;
  }

  private characterAt({ clientX: x, clientY: y }: MouseEvent): number | undefined {
    const boundary = this.view.posAtCoords({ x, y }, false);
    return [boundary, boundary - 1].find((position) => {
      const box = position < 0 ? null : this.view.coordsForChar(position);
      return box && x >= box.left && x <= box.right;
    });
  }

  private traceAt(position: number | undefined): Trace | undefined {
    if (position === undefined) return undefined;
    const piece = this.pieces.find(({ end }) => position < end);
    const file = this.project.files.find(({ name }) => name === piece?.file);
    if (!piece || !file) return undefined;
    const kind = piece.copied ? 'copied' : 'computed';
    // A copied piece may be pages long, and the line pointed at says more.
    const line = this.view.state.doc.lineAt(position);
    const start = piece.copied ? Math.max(piece.start, line.from) : piece.start;
    const end = piece.copied ? Math.min(piece.end, line.to) : piece.end;
    const from = piece.offset + start - piece.start;
    const to = piece.copied ? from + end - start : endOfCall(file.text, from, this.project.syntax);
    const source = { file: file.name, from, to, kind, label: labelAt(file.name, file.text, from) } as const;
    return { output: { from: start, to: end, kind }, source };
  }

  private follow(position: number | undefined): void {
    const trace = this.traceAt(position);
    if (trace?.output.from === this.trace?.output.from) return;
    this.trace = trace;
    // Focus can move during one of CodeMirror's updates, which cannot be nested.
    queueMicrotask(() => highlight(this.view, this.trace?.output));
    this.pointer.point(trace?.source);
    this.describe();
  }

  private describe(): void {
    const source = this.trace?.source;
    if (!source) return originLine.replaceChildren(HINT);
    const link = element('button', { className: 'place', onclick: () => this.pointer.goTo(source) }, source.label);
    const how = source.kind === 'copied' ? ['Copied', ' from '] : ['Computed', ' by the call at '];
    const keys = this.view.hasFocus ? [span('keys', element('kbd', {}, 'Enter'), ' goes there')] : [];
    originLine.replaceChildren(span(`highlight ${source.kind}`, how[0]!), how[1]!, link, ...keys);
  }

  private goTo(position: number | undefined): boolean {
    const trace = this.traceAt(position);
    if (trace) this.pointer.goTo(trace.source);
    return true;
  }
}
