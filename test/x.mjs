import * as vite from 'vite';
import m4 from 'unplugin-m4/vite';
const s = await vite.createServer({
  root: '/tmp/vx/a',
  configFile: false,
  plugins: [m4()],
  server: { port: 0, host: '127.0.0.1' },
  optimizeDeps: { force: true, include: ['pack'], noDiscovery: true },
});
await s.listen();
for (const f of ['src/a.ts', 'src/b.js']) {
  const r = await fetch(s.resolvedUrls.local[0] + f);
  console.log([...r.headers], await r.text());
}
await new Promise((r) => setTimeout(r, 1000));
await s.close();
