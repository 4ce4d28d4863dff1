import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { baseExtensions, type Highlight, highlight, scrollWithin } from '../editor/base.ts';
import { m4Colors } from '../editor/m4-colors.ts';
import type { Problem, Report } from '../engine/protocol.ts';
import type { Project, SourceFile, Span } from '../state/project.ts';
import { byId } from './dom.ts';
import { askName } from './name-dialog.ts';
import { hidePeek, showPeek } from './peek.ts';
import { flagTabs, listTabs, selectTab } from './tabs.ts';

interface Listener {
  change(): void;
  beforeRemove(file: SourceFile): void;
}

const colorSlot = new Compartment();
const removeButton = byId('remove-file', HTMLButtonElement);

/** The editor and its files. It edits the project in place. */
export class SourceView {
  private readonly listener: Listener;
  private readonly view = new EditorView({ parent: byId('source', HTMLElement) });
  /** Each file keeps its selection and its undo history while another is shown. */
  private readonly states = new WeakMap<SourceFile, EditorState>();
  private project!: Project;
  private file!: SourceFile;
  private problems: Problem[] = [];
  private colors: Extension = [];

  constructor(listener: Listener) {
    this.listener = listener;
    byId('add-file', HTMLButtonElement).onclick = () => this.add();
    byId('rename-file', HTMLButtonElement).onclick = () => this.rename();
    removeButton.onclick = () => this.remove();
  }

  open(project: Project): void {
    this.project = project;
    this.problems = [];
    this.list(project.files[0]);
  }

  report({ problems, macros }: Report): void {
    this.problems = problems;
    this.colors = m4Colors(this.project.syntax, new Set(macros));
    this.decorate();
  }

  /** Highlights a span, in the editor or under it, without moving the focus. */
  point(target: (Span & Highlight) | undefined): void {
    const file = this.find(target?.file);
    const here = file === this.file ? target : undefined;
    highlight(this.view, here);
    if (here) scrollWithin(this.view, here.from);
    if (target && file && !here) showPeek(file, target, this.colors);
    else hidePeek();
  }

  /** Selects a span in the editor. */
  goTo({ file: name, from, to }: Span): void {
    const file = this.find(name);
    if (!file) return;
    this.select(file);
    const { length } = file.text;
    this.view.focus();
    this.view.dispatch({
      selection: { anchor: Math.min(to, length), head: Math.min(from, length) },
      scrollIntoView: true,
    });
  }

  private find(name: string | undefined): SourceFile | undefined {
    return this.project.files.find((file) => file.name === name);
  }

  private list(selected: SourceFile): void {
    listTabs(this.project.files, (file) => this.select(file));
    this.select(selected);
  }

  private select(file: SourceFile): void {
    if (file !== this.file) {
      if (this.file) this.states.set(this.file, this.view.state);
      this.file = file;
      this.view.setState(this.states.get(file) ?? this.newState(file));
    }
    removeButton.disabled = file === this.project.files[0];
    selectTab(file);
    this.point(undefined);
    this.decorate();
  }

  private newState(file: SourceFile): EditorState {
    const onEdit = EditorView.updateListener.of(({ docChanged, state }) => {
      if (!docChanged) return;
      file.text = state.doc.toString();
      this.listener.change();
    });
    const editing = [history(), keymap.of([...defaultKeymap, ...historyKeymap]), bracketMatching({ brackets: '()' })];
    const extensions = [lintGutter(), baseExtensions('Source text'), editing, colorSlot.of([]), onEdit];
    return EditorState.create({ doc: file.text, extensions });
  }

  private decorate(): void {
    const { name, text } = this.file;
    const marks = this.problems.flatMap(({ site, severity, message }) =>
      site?.file === name && site.to <= text.length ? [{ from: site.from, to: site.to, severity, message }] : [],
    );
    this.view.dispatch(setDiagnostics(this.view.state, marks), { effects: colorSlot.reconfigure(this.colors) });
    flagTabs(this.problems);
  }

  private add(): void {
    const { files } = this.project;
    askName('Add a file', '', files, (name) => {
      const file = { name, text: '' };
      files.push(file);
      this.list(file);
      this.view.focus();
      this.listener.change();
    });
  }

  private rename(): void {
    const { file } = this;
    const others = this.project.files.filter((other) => other !== file);
    askName('Rename this file', file.name, others, (name) => {
      file.name = name;
      this.list(file);
      this.listener.change();
    });
  }

  private remove(): void {
    const { files } = this.project;
    const index = files.indexOf(this.file);
    this.listener.beforeRemove(this.file);
    files.splice(index, 1);
    this.list(files[index - 1]!);
    this.view.focus();
    this.listener.change();
  }
}
