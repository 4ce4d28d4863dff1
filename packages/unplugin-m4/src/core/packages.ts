export { readManifest } from '../workspace/packages.ts';
