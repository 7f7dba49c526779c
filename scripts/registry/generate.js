// `npm run generate`: writes the constants, the aliases, the list of extensions and the C signatures.
import { writeFileSync } from 'node:fs';
import { FEATURES } from './features.js';
import { readRegistry } from './read.js';
import { generateSources } from './sources.js';

for (const [path, text] of Object.entries(await generateSources(readRegistry(), FEATURES))) {
  writeFileSync(path, text);
  console.log(`Wrote ${path}`);
}
