import { EXAMPLES } from '../state/examples.ts';
import { DIALECTS, type Project, SYNTAXES } from '../state/project.ts';
import { byId, element } from './dom.ts';

const exampleSelect = byId('example', HTMLSelectElement);
const syntaxSelect = byId('syntax', HTMLSelectElement);
const dialectSelect = byId('dialect', HTMLSelectElement);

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
  syntaxSelect.onchange = dialectSelect.onchange = () => {
    project.syntax = SYNTAXES[syntaxSelect.selectedIndex]!;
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
