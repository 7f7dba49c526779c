// Every scene in e2e/scenes, with the name of its file.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { scenes, type Scene } from './scene.js';
import { ROOT } from './server.js';

export const catalogue: { group: string; scene: Scene }[] = [];

for (const file of readdirSync(join(ROOT, 'e2e/scenes')).filter((name) => name.endsWith('.ts'))) {
  const group = basename(file, '.ts');
  await import(`../scenes/${group}.js`);
  for (const scene of [...scenes.values()].slice(catalogue.length)) catalogue.push({ group, scene });
}
