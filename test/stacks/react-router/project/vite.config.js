import { reactRouter } from '@react-router/dev/vite';
import m4 from 'unplugin-m4/vite';

const plugins = [m4(), reactRouter()];

export default { plugins: process.env.M4_LAST ? plugins.toReversed() : plugins };
