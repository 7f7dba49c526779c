// gl1x as its users get it: packed, installed outside the checkout, and drawing the README's examples.
import { cp, mkdir, readFile, writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { expect, test, type GLPage } from '../../src/playwright/index.js';
import { serve } from '../harness/server.js';
import { MODULE_EXAMPLE, SCRIPT_TAG_EXAMPLE } from './examples.js';
import { install, installTarball, makeFolder, removeFolder, ROOT, run } from './project.js';

/** The examples' material under the default light, for a normal whose z is `facing`. */
const lit = (facing: number) => [0.9, 0.5, 0.1].map((diffuse) => 255 * (0.2 * 0.2 + diffuse * facing));
const distance = (pixel: ArrayLike<number>, colour: number[]) =>
  Math.max(...colour.map((value, i) => Math.abs(value - pixel[i])));

const IMPORT_MAP = `<script type="importmap">{ "imports": { "gl1x": "./node_modules/gl1x/dist/gl1x.js" } }</script>`;
const pageFor = (script: string) => `<!doctype html><body><script type="module" src="./${script}"></script>`;

/** Each bundles a project's `program.js` into `bundled/main.js`. */
const BUNDLERS = {
  Vite: (root: string) =>
    vite.build({
      root,
      configFile: false,
      logLevel: 'error',
      build: {
        outDir: 'bundled',
        rolldownOptions: { input: join(root, 'program.js'), output: { entryFileNames: 'main.js' } },
      },
    }),
  esbuild: (root: string) =>
    esbuild.build({
      absWorkingDir: root,
      entryPoints: ['program.js'],
      bundle: true,
      minify: true,
      outfile: 'bundled/main.js',
    }),
};

/** GLUT makes the context, GLU changes it, and the core is asked about it by both of its names. */
const MIXED_IMPORTS = `
  import { GL_MODELVIEW_MATRIX, getCurrentContext } from 'gl1x';
  import { getCurrentContext as fromFile, glGetFloatv } from 'gl1x/dist/gl1x.js';
  import { gluOrtho2D } from 'gl1x/glu';
  import { glutCreateWindow, glutInit } from 'gl1x/glut';
  glutInit();
  glutCreateWindow('mixed');
  gluOrtho2D(0, 4, 0, 8);
  const matrix = new Float32Array(16);
  glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
  window.found = { sameContext: fromFile() !== null && fromFile() === getCurrentContext(), scale: [matrix[0], matrix[5]] };`;

async function open(gl: GLPage, folder: string, html: string) {
  await writeFile(join(folder, 'page.html'), html);
  const server = await serve({ '/': folder });
  await gl.goto(`${server.origin}/page.html`).finally(server.close);
}

/** Opens `html`, a page that runs the module example, and checks its pixels against the lighting equation. */
async function expectTriangle(gl: GLPage, folder: string, html: string) {
  await open(gl, folder, html);
  for (const [column, row] of [
    [150, 120],
    [60, 25],
    [240, 25],
  ]) {
    const [x, y] = [(column + 0.5) / 150 - 1, (row + 0.5) / 75 - 1];
    const top = (y + 0.8) / 1.6;
    const left = (1 - top - x / 0.8) / 2;
    expect(distance(await gl.pixel(column, row), lit(top + 0.6 * left))).toBeLessThan(2);
  }
  expect(await gl.pixel(10, 140)).toEqual([0, 0, 0, 255]);
}

test.describe('from npm pack', () => {
  let folder: string;
  const installed = (file: string) => readFile(join(folder, 'node_modules/gl1x', file), 'utf8');
  test.beforeAll(async () => {
    folder = await installTarball();
    await writeFile(join(folder, 'main.js'), MODULE_EXAMPLE);
  });
  test.afterAll(() => removeFolder(folder));

  test("the README's script-tag example draws from file://", async ({ gl }) => {
    await writeFile(join(folder, 'teapot.html'), SCRIPT_TAG_EXAMPLE);
    await gl.goto(pathToFileURL(join(folder, 'teapot.html')).href);
    await gl.runFrames(2);

    // The teapot's belly faces the light, and its side turns away.
    const [middle, side] = [await gl.pixel(150, 125), await gl.pixel(215, 125)];
    for (const pixel of [middle, side]) expect(distance(pixel, lit((pixel[0] / 255 - 0.04) / 0.9))).toBeLessThan(2);
    expect(middle[0]).toBeGreaterThan(lit(0.95)[0]);
    expect(side[0]).toBeLessThan(lit(0.7)[0]);
    expect(side[0]).toBeGreaterThan(lit(0.2)[0]);
    expect(await gl.pixel(10, 10)).toEqual([0, 0, 0, 255]);
  });

  test("the README's module example draws with no bundler", ({ gl }) =>
    expectTriangle(gl, folder, pageFor('main.js').replace('<body>', `${IMPORT_MAP}<body>`)));

  for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
    /** Bundles a program into `bundled/main.js`, and returns that file's text. */
    async function bundled(program: string) {
      await writeFile(join(folder, 'program.js'), program);
      await bundle(folder);
      return readFile(join(folder, 'bundled/main.js'), 'utf8');
    }
    const runBundled = () => run(folder, 'node', 'bundled/main.js');

    test(`${bundler} bundles it, without GLU or GLUT`, async ({ gl }) => {
      expect(await bundled(MODULE_EXAMPLE)).not.toMatch(/gluTessVertex|glutCreateWindow/);
      await expectTriangle(gl, folder, pageFor('bundled/main.js'));
    });

    test(`with ${bundler}, a constant costs under 1 kB`, async () => {
      for (const [entry, name, value] of [
        ['gl1x', 'GL_QUADS', 7],
        ['gl1x/glu', 'GLU_FILL', 100012],
        ['gl1x/glut', 'GLUT_DEPTH', 16],
      ]) {
        const code = await bundled(`import { ${name} } from '${entry}'; console.log(String(${name}));`);
        expect(code.length, entry).toBeLessThan(1000);
        expect(await runBundled()).toBe(`${value}\n`);
      }
    });

    test(`with ${bundler}, every way to import it has one current context`, async ({ gl, page }) => {
      await bundled(MIXED_IMPORTS);
      await open(gl, folder, pageFor('bundled/main.js'));
      expect(await page.evaluate('found')).toEqual({ sameContext: true, scale: [0.5, 0.25] });
    });

    test(`${bundler} keeps the script-tag build, which is imported for its globals`, async () => {
      await bundled(`import 'gl1x/dist/gl1x.global.js'; console.log(typeof glBegin);`);
      expect(await runBundled()).toBe('function\n');
    });
  }

  test('Node imports it with no DOM, and GLU and GLUT call into the same core', async () => {
    const script = `
      const [gl, glu, glut] = await Promise.all(['gl1x', 'gl1x/glu', 'gl1x/glut'].map((name) => import(name)));
      console.log(gl.GL_TRIANGLES, gl.getCurrentContext(), typeof glu.gluLookAt, typeof glut.glutMainLoop);`;
    expect(await run(folder, 'node', '--input-type=module', '-e', script)).toMatch(/4.* .*null.* function function/);
    for (const client of ['glu', 'glut'])
      expect(await installed(`dist/${client}.js`)).toMatch(/from ?["']\.\/gl1x\.js["']/);
  });

  test('the declarations check a strict program, and catch a wrong one', async () => {
    const program = `${MODULE_EXAMPLE}
      import { gluPerspective } from 'gl1x/glu';
      import { glutSolidTeapot } from 'gl1x/glut';
      // @ts-expect-error
      glVertex2f('0', 0);
      // @ts-expect-error
      gluPerspective(45);
      // @ts-expect-error
      glutSolidTeapot();`;
    await writeFile(join(folder, 'typed.ts'), program);
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    expect(await run(folder, 'node', tsc, '--strict', '--noEmit', '--module', 'nodenext', 'typed.ts')).toBe('');
  });

  test('it needs no other package, and carries its source maps and licences', async () => {
    expect((await run(folder, 'npm', 'ls', '--all', '--parseable')).trim().split('\n')).toHaveLength(2);
    for (const file of ['gl1x', 'glu', 'glut', 'gl1x.global', 'playwright']) {
      expect(JSON.parse(await installed(`dist/${file}.js.map`)).sourcesContent.join()).toContain('export function');
    }
    expect(await installed('LICENSE')).toContain('MIT License');
    const notices = await installed('dist/THIRD-PARTY-LICENSES.md');
    const { sources } = JSON.parse(await installed('dist/gl1x.global.js.map'));
    const bundled = new Set(sources.join().match(/(?<=node_modules\/)[^/]+/g));
    expect(bundled).toContain('gl-matrix');
    for (const name of [...bundled, "GLUT's fonts"]) expect(notices).toContain(`## ${name}`);
  });

  test('the core is one file, with a warning past 120 kB gzipped', async () => {
    const core = await installed('dist/gl1x.js');
    const { metafile } = await esbuild.build({
      stdin: { contents: core },
      bundle: true,
      external: ['*'],
      write: false,
      metafile: true,
    });
    expect(Object.values(metafile.outputs).flatMap(({ imports }) => imports)).toEqual([]);

    const { length } = gzipSync(core);
    if (length > 120_000) console.warn(`gl1x.js is ${length} bytes gzipped: move a feature to an entry of its own.`);
  });

  test('publint finds nothing', async () => {
    expect(
      await run(ROOT, 'npx', 'publint', '--strict', join(folder, 'node_modules/gl1x'), '--pack', 'false'),
    ).toContain('All good!');
  });
});

test('installed from a git URL, it builds itself and draws', async ({ gl }) => {
  test.slow();
  const folder = await makeFolder();
  const [repository, project] = [join(folder, 'repository'), join(folder, 'project')];
  try {
    // A repository of the tree as it is now, whether that is committed or not.
    const filter = (path: string) => !['.git', 'node_modules', 'dist'].includes(relative(ROOT, path));
    await cp(ROOT, repository, { recursive: true, filter });
    const git = (...args: string[]) => run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=', ...args);
    await git('init');
    await git('add', '.');
    await git('commit', '--no-gpg-sign', '--no-verify', '--message=The tree under test');

    await mkdir(project);
    await install(project, `git+${pathToFileURL(repository)}`);
    await writeFile(join(project, 'main.js'), MODULE_EXAMPLE);
    await expectTriangle(gl, project, pageFor('main.js').replace('<body>', `${IMPORT_MAP}<body>`));
  } finally {
    await removeFolder(folder);
  }
});
