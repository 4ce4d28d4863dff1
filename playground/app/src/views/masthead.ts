import { EXAMPLES } from '../state/examples.ts';
import { DIALECTS, type Project, SYNTAXES } from '../state/project.ts';
import { byId, element } from './dom.ts';

const exampleSelect = byId('example', HTMLSelectElement);
const syntaxSelect = byId('syntax', HTMLSelectElement);
const dialectSelect = byId('dialect', HTMLSelectElement);
const stdBox = byId('std', HTMLInputElement);
const wholeBox = byId('whole-arguments', HTMLInputElement);

const option = (text: string) => element('option', {}, text);

exampleSelect.append(...EXAMPLES.map(({ title }) => option(title)), element('option', { disabled: true }, 'Your own'));
syntaxSelect.append(...SYNTAXES.map(option));
dialectSelect.append(...DIALECTS.map(option));

export function onExample(listener: (project: Project) => void): void {
  exampleSelect.onchange = () => listener(structuredClone(EXAMPLES[exampleSelect.selectedIndex]!.project));
}

/** Shows the project's settings, and edits them in place. */
export function showSettings(project: Project, onChange: () => void): void {
  syntaxSelect.value = project.syntax;
  dialectSelect.value = project.dialect;
  stdBox.checked = project.std;
  wholeBox.checked = project.wholeArguments;
  syntaxSelect.onchange =
    dialectSelect.onchange =
    stdBox.onchange =
    wholeBox.onchange =
      ({ target }) => {
        project.syntax = SYNTAXES[syntaxSelect.selectedIndex]!;
        // Choosing the code syntax brings the standard macros, as it does in a config.
        if (target === syntaxSelect && project.syntax === 'code') stdBox.checked = true;
        project.std = stdBox.checked;
        project.wholeArguments = wholeBox.checked;
        project.dialect = DIALECTS[dialectSelect.selectedIndex]!;
        onChange();
      };
}

/** Names the example that the project is, until it is edited. */
export function showExampleName(project: Project): void {
  const json = JSON.stringify(project);
  const index = EXAMPLES.findIndex((example) => JSON.stringify(example.project) === json);
  exampleSelect.selectedIndex = index < 0 ? EXAMPLES.length : index;
}
