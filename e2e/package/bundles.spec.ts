// The build rewrites the core's exports to make it smaller. Each bundle must still export just what its source does.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runnerImport } from 'vite';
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

  const modules = ['gl1x.js', 'glu.js', 'glut.js'].map((file) => import(pathToFileURL(join(DIST, file)).href));
  expect(outline(Object.assign({}, ...(await Promise.all(modules))))).toEqual(expected);

  await page.addScriptTag({ content: readFileSync(join(DIST, 'gl1x.global.js'), 'utf8') });
  expect(await page.evaluate(`(${outline})(gl1x)`)).toEqual(expected);
  expect(await page.evaluate('Object.keys(gl1x).filter((name) => window[name] !== gl1x[name])')).toEqual([]);
});
