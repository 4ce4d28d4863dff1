import { join } from 'node:path';
import { compile } from 'unplugin-m4';
import m4 from 'unplugin-m4/vite';

const manifest = (mode) => ({
  name: 'manifest',
  applyToEnvironment: ({ name }) => name === 'client',
  generateBundle() {
    const { code } = compile(join(import.meta.dirname, 'src/manifest.json.m4'), { mode });
    this.emitFile({ type: 'asset', fileName: 'manifest.json', source: code });
  },
});

export default ({ mode }) => ({ plugins: [m4(), manifest(mode)], build: { sourcemap: true } });
