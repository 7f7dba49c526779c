// Mesa's outcome for each scene, kept in e2e/expected: a PNG unless it drew nothing, and JSON if it returned something.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PNG } from 'pngjs';
import type { Outcome, Scene } from './scene.js';
import { ROOT } from './server.js';

/** Where a scene's files are, less their extension. */
export function stemOf(group: string, { title }: Scene) {
  const name = title.toLowerCase().match(/[a-z\d]+/g)!;
  return join(ROOT, 'e2e/expected', group, name.join('-'));
}

export const toPng = (data: Uint8Array, width: number, height: number) =>
  PNG.sync.write({ width, height, data: Buffer.from(data) } as PNG, { colorType: 2 });

const black = ({ width, height }: Scene) => new Uint8Array(width * height * 4).map((_, at) => (at % 4 === 3 ? 255 : 0));

/** JSON with a line for each top-level entry, so that a change reads well in a diff. */
function toJson(values: unknown) {
  if (typeof values !== 'object' || Array.isArray(values)) return `${JSON.stringify(values)}\n`;
  const lines = Object.entries(values!).map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}`);
  return `{\n${lines.join(',\n')}\n}\n`;
}

/** Runs a scene on Mesa and keeps the outcome. */
export async function renderExpected(stem: string, scene: Scene) {
  const { runOnMesa } = await import('./mesa.js');
  const { picture, values, error } = runOnMesa(scene);
  if (error) throw new Error(`The scene leaves GL error 0x${error.toString(16)} unread on Mesa`);
  const drew = Buffer.compare(picture, black(scene)) !== 0;
  if (!drew && values === null) throw new Error('The scene neither draws nor returns anything on Mesa');
  mkdirSync(dirname(stem), { recursive: true });
  for (const extension of ['png', 'json']) rmSync(`${stem}.${extension}`, { force: true });
  if (drew) writeFileSync(`${stem}.png`, toPng(picture, scene.width, scene.height));
  if (values !== null) writeFileSync(`${stem}.json`, toJson(values));
}

export function readExpected(stem: string, scene: Scene): Outcome {
  const [png, json] = [`${stem}.png`, `${stem}.json`].map((file) => existsSync(file) && readFileSync(file));
  if (!png && !json) throw new Error(`Nothing is expected of "${scene.title}" yet: run npm run expected`);
  return {
    picture: png ? PNG.sync.read(png).data : black(scene),
    values: json ? JSON.parse(json.toString()) : null,
    error: 0,
  };
}
