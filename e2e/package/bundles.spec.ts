// What the build makes must be what the source says.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createBuilder, type Plugin, runnerImport } from 'vite';
import { expect, test } from '../harness/fixtures.js';
import { DIST, ROOT } from '../harness/server.js';

const outline = (exported: object) =>
  Object.fromEntries(
    Object.entries(exported).map(([name, value]) => [name, typeof value === 'function' ? 'function' : value]),
  );

test('the modules and the script tag export what the source does', async ({ page }) => {
  const { module: source } = await runnerImport<object>(join(ROOT, 'src/global.ts'), { logLevel: 'error' });
  const expected = outline(source);
  expect(expected).toMatchObject({ GL_QUADS: 7, glBegin: 'function', gluLookAt: 'function', glutInit: 'function' });

  for (const folder of [DIST, join(DIST, 'bundler')]) {
    const modules = ['gl1x.js', 'glu.js', 'glut.js'].map((file) => import(pathToFileURL(join(folder, file)).href));
    expect(outline(Object.assign({}, ...(await Promise.all(modules)))), folder).toEqual(expected);
  }

  await page.addScriptTag({ content: readFileSync(join(DIST, 'gl1x.global.js'), 'utf8') });
  expect(await page.evaluate(`(${outline})(gl1x)`)).toEqual(expected);
  expect(await page.evaluate('Object.keys(gl1x).filter((name) => window[name] !== gl1x[name])')).toEqual([]);
});

test("a new public function's keys come through the build", async () => {
  const addFunction: Plugin = {
    name: 'add-function',
    transform: (code, id) =>
      id.endsWith('/src/index.ts') ? `${code}\nexport const added = () => ({ drawCalls: 1, batcher: 2 });` : null,
  };
  const builder = await createBuilder({
    root: ROOT,
    logLevel: 'error',
    plugins: [addFunction],
    build: { write: false },
  });
  const [{ output }] = [await builder.build(builder.environments.core)].flat();
  const { added } = await import(`data:text/javascript,${encodeURIComponent(output[0].code)}`);
  expect(added()).toEqual({ drawCalls: 1, batcher: 2 });
});
