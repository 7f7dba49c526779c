// Writes released.json from a built checkout of a release: node scripts/release/record.js FOLDER COMMIT
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { surfaceOf } from './surface.js';

const [folder, commit] = process.argv.slice(2);
if (!commit) {
  console.error('Usage: node scripts/release/record.js FOLDER COMMIT, where `npm run build` has run in FOLDER');
  process.exit(2);
}
const record = { commit, surface: surfaceOf(resolve(folder)) };
writeFileSync(new URL('released.json', import.meta.url), `${JSON.stringify(record, null, 1)}\n`);
