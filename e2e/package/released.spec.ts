// All that the last release offered must still be in the package.
import { readFileSync } from 'node:fs';
import { symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { lostSince, surfaceOf } from '../../scripts/release/surface.js';
import { expect, test } from '../harness/fixtures.js';
import { installTarball, removeFolder, ROOT, run } from './project.js';

const released = JSON.parse(readFileSync(join(ROOT, 'scripts/release/released.json'), 'utf8')).surface;

test.describe('from npm pack', () => {
  let folder: string;
  test.beforeAll(async () => {
    folder = await installTarball();
    // What installing the optional peer of gl1x/playwright brings.
    for (const name of ['@playwright', 'playwright'])
      await symlink(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name));
  });
  test.afterAll(() => removeFolder(folder));

  test('every released entry point, file, name, value, type and member is there', () => {
    expect(lostSince(released, surfaceOf(join(folder, 'node_modules/gl1x')))).toEqual([]);
  });

  test('gl1x-config takes every released option', async () => {
    for (const option of released.configOptions) {
      expect(await run(folder, 'node_modules/.bin/gl1x-config', option), option).toMatch(/\S/);
    }
  });

  test('a program can import from every released declaration file', async () => {
    const imports = Object.keys(released.declarations).map(
      (path, i) => `import type * as file${i} from 'gl1x/${path.replace(/\.d\.ts$/, '.js')}';`,
    );
    const program = `${imports.join('\n')}
      import { createContext } from 'gl1x';
      import type { Canvas } from 'gl1x/dist/types/render/canvas.js';
      import type { Config } from 'gl1x/dist/types/state/config.js';
      import type { Stats } from 'gl1x/dist/types/state/stats.js';
      const { canvas, options, stats } = createContext(new OffscreenCanvas(1, 1));
      const parts: [Canvas, Config, Stats] = [canvas, options, stats];
      // @ts-expect-error
      const wrong: Config = stats;`;
    await writeFile(join(folder, 'deep.ts'), program);
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    const options = ['--strict', '--noEmit', '--module', 'nodenext', '--types', 'node'];
    expect(
      await run(folder, 'node', tsc, ...options, '--typeRoots', join(ROOT, 'node_modules/@types'), 'deep.ts'),
    ).toBe('');
  });
});

test('a context has every released member, option and `stats` field', async ({ stage }) => {
  const missing = await stage.run({ input: released.types }, ({ Context, ContextOptions, Stats }, context) => [
    ...Context.filter((name) => context[name] === undefined),
    ...ContextOptions.filter((name) => typeof context.options[name] !== 'boolean'),
    ...Stats.filter((name) => context.stats[name] === undefined),
  ]);
  expect(missing).toEqual([]);
});
