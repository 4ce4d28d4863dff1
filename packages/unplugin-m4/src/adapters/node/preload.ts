// What `--require unplugin-m4/register` runs. It cannot wait for a config file that uses top-level `await`.
import { install } from './hooks.ts';
import { createProjects } from './projects.ts';

const projects = createProjects();
projects.home.loadSync();
install(projects);
