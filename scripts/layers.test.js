// The linter holds the layers to one direction. These tests hold the linter to that.
import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({
  overrideConfig: ts.configs.disableTypeChecked,
  ruleFilter: ({ ruleId }) => ruleId.includes('no-restricted'),
});
const complaints = async (folder, code) =>
  (await eslint.lintText(code, { filePath: `src/${folder}/example.ts` }))[0].messages.map(({ ruleId }) => ruleId);

test.each([
  ['api', "import { a } from '../backend/a.js';"],
  ['pixels', "import { a } from '../util/a.js';"],
  ['pixels', "import type { A } from '../context/a.js';"],
  ['emscripten/runtime', "import * as glu from '../../glu/index.js';"],
  ['glut/input', "import { a } from '../state.js';"],
  ['backend/webgl', "let a: WebGLProgram = canvas.getContext('webgl2');"],
  ['glut', "import { a } from '../index.js';"],
])('src/%s may say %s', async (folder, code) => {
  expect(await complaints(folder, code)).toEqual([]);
});

test.each([
  ['util', "import type { A } from '../pixels/a.js';"],
  ['draw', "import { a } from '../api/a.js';"],
  ['pixels', "import { a } from '../context/a.js';"],
  ['api', "import { a } from '../glu/index.js';"],
  ['api', "import { a } from 'twgl.js';"],
  ['api', 'let a: WebGL2RenderingContext;'],
  ['glut', "canvas.getContext('webgl2');"],
  ['emscripten', "import { a } from '../glu/viewing.js';"],
  ['glut', "import { a } from '../glu/index.js';"],
  ['glu/nurbs', "import { a } from '../../constants/index.js';"],
])('src/%s may not say %s', async (folder, code) => {
  expect(await complaints(folder, code)).toEqual([expect.stringContaining('no-restricted')]);
});
