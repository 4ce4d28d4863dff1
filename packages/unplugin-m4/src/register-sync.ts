// For `node --require unplugin-m4/register`, which cannot wait for a config file that uses top-level `await`.
import { install } from './adapters/node/hooks.ts';
import { Projects } from './adapters/projects.ts';

const projects = new Projects(process.cwd());
projects.home.loadSync();
install(projects);
