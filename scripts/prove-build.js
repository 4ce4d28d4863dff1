// The last step of `prepare`. See BUILD_PROOF in facade.js.
import { mkdirSync, writeFileSync } from 'node:fs';
import { BUILD_PROOF } from './facade.js';

const folder = new URL(`../${BUILD_PROOF.folder}/`, import.meta.url);
mkdirSync(folder, { recursive: true });
writeFileSync(new URL('package.json', folder), JSON.stringify({ name: BUILD_PROOF.name, version: '0.0.0' }));
