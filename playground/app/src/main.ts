import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import './styles/theme.css.m4';
import './styles/controls.css';
import './styles/layout.css';
import './styles/editor.css';
import './styles/lists.css';
import { Runner } from './engine/runner.ts';
import { Address } from './state/address.ts';
import { EXAMPLES } from './state/examples.ts';
import type { Project } from './state/project.ts';
import { callFilter, onFilterChange, showCalls } from './views/calls.ts';
import { showDefines } from './views/defines.ts';
import { byId } from './views/dom.ts';
import { onExample, showExampleName, showSettings } from './views/masthead.ts';
import { notify } from './views/notice.ts';
import { OutputView } from './views/output.ts';
import { showBusy, showProblems } from './views/problems.ts';
import { SourceView } from './views/source.ts';

let project: Project;

const address = new Address({
  open: (linked) => open(linked ?? structuredClone(EXAMPLES[0].project)),
  fail: (message) => notify(message, 'failure'),
});
const source = new SourceView({
  change,
  beforeRemove({ name }) {
    address.checkpoint(project);
    notify(`Removed ${name}. The browser's Back button restores it.`, 'done');
  },
});
const output = new OutputView(source);
const runner = new Runner((report) => {
  source.report(report);
  output.report(report);
  showProblems(report, source);
  showCalls(report, source);
});

function run(): void {
  showBusy();
  showExampleName(project);
  runner.run({ project, filter: callFilter() });
}

function change(): void {
  output.forgetOrigins();
  address.saveSoon(project);
  run();
}

function open(next: Project): void {
  project = next;
  source.open(project);
  output.open(project);
  showSettings(project, change);
  showDefines(project.defines, change);
  run();
}

async function copyLink(): Promise<void> {
  if (!(await address.save(project))) return;
  try {
    await navigator.clipboard.writeText(location.href);
    notify('Link copied. It holds the files and settings themselves.', 'done');
  } catch {
    notify('The browser did not allow copying. The link is in the address bar.', 'failure');
  }
}

onFilterChange(run);
onExample((example) => {
  address.checkpoint(project);
  open(example);
  void address.save(project);
});
byId('share', HTMLButtonElement).onclick = copyLink;
address.read();
