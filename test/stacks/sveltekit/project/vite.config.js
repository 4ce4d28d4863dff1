import adapter from '@sveltejs/adapter-node';
import { sveltekit } from '@sveltejs/kit/vite';
import m4 from 'unplugin-m4/vite';

const plugins = [m4(), sveltekit({ adapter: adapter() })];

export default { plugins: process.env.M4_LAST ? plugins.toReversed() : plugins };
