// For `node --import unplugin-m4/register`.
import { install } from './adapters/node/hooks.ts';
import { Projects } from './adapters/projects.ts';

const projects = new Projects(process.cwd());
await projects.home.load();
install(projects);
