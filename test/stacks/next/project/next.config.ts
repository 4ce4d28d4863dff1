import m4 from 'unplugin-m4/next';

export default m4({ defines: { INLINE_SECRET: process.env.INLINE_SECRET } })({
  productionBrowserSourceMaps: Boolean(process.env.INLINE_SECRET),
  output: process.env.INLINE_SECRET ? 'standalone' : undefined,
});
