// For `node --import unplugin-m4/register`.
import { install } from './adapters/node/hooks.ts';
import { createProjects } from './adapters/node/projects.ts';

const projects = createProjects();
await projects.home.load();
install(projects);
