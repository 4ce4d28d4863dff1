import MiniCssExtractPlugin from 'mini-css-extract-plugin';
import m4 from 'unplugin-m4/webpack';

export default {
  mode: 'production',
  entry: './src/main.ts',
  module: {
    rules: [
      { test: /\.ts$/, loader: 'esbuild-loader' },
      { test: /\.css$/, use: [MiniCssExtractPlugin.loader, 'css-loader'] },
    ],
  },
  plugins: [m4(), new MiniCssExtractPlugin()],
  stats: 'minimal',
};
