import { Projects } from '../projects.ts';

let opened: Projects | undefined;

/** The processor and the parser share these. */
export const projects = (): Projects => (opened ??= new Projects(process.cwd()));
