import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import ts from 'typescript-eslint';
import { glNamesInDemos } from './demo/gallery/gl-names.js';

const TESTS = ['**/*.test.{ts,js}', '**/*.spec.{ts,js}'];

/** The folders of src/ that each layer of the core may import. `types` may be imported with `import type` alone. */
const LAYERS = {
  constants: { values: [] },
  util: { values: ['constants'] },
  pixels: { values: ['constants', 'util'], types: ['context', 'objects'] },
  context: { values: ['constants', 'util'], types: ['objects'] },
  objects: { values: ['constants', 'util', 'pixels', 'context'] },
  backend: { values: ['constants', 'util', 'pixels', 'context', 'objects'] },
  software: { values: ['constants', 'util', 'pixels', 'context', 'objects', 'backend'] },
  draw: { values: ['constants', 'util', 'pixels', 'context', 'objects', 'backend', 'software'] },
  api: { values: ['constants', 'util', 'context', 'pixels', 'objects', 'backend', 'software', 'draw'] },
};
/** The folders of src/ that see the core as a user does. */
const CLIENTS = ['glu', 'glut', 'emscripten', 'playwright'];

/** A pattern for relative imports of these folders of src/. */
const folders = (names) => `^(\\.\\./)+(${names.join('|')})/`;
const TWGL = { regex: '^twgl\\.js', message: 'Only src/backend/webgl touches WebGL.' };

function restrictImports(folder, patterns) {
  return {
    files: [`src/${folder}/**/*.ts`],
    ignores: TESTS,
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

const layerRules = Object.entries(LAYERS).map(([layer, { values, types = [] }]) => {
  const allowed = [layer, ...values, ...types];
  const barred = [...Object.keys(LAYERS), ...CLIENTS].filter((folder) => !allowed.includes(folder));
  const message = `Calls flow one way: src/${layer} may import ${values.join(', ') || 'nothing'}.`;
  return restrictImports(layer, [
    { regex: folders(barred), message },
    ...(types.length ? [{ regex: folders(types), allowTypeImports: true, message }] : []),
    ...(layer === 'backend' ? [] : [TWGL]),
  ]);
});

const clientRules = CLIENTS.map((client) =>
  restrictImports(client, [
    { regex: folders(Object.keys(LAYERS)), message: "A client imports only the public core, '../index.js'." },
    {
      regex: `${folders(CLIENTS.filter((other) => other !== client))}${client === 'emscripten' ? '(?!index\\.js$)' : ''}`,
      message: 'Clients do not import each other, but for the C bindings, which use the public GLU and GLUT.',
    },
    TWGL,
  ]),
);

const webglRule = {
  files: ['src/**/*.ts'],
  ignores: ['src/backend/webgl/**', ...TESTS],
  rules: {
    'no-restricted-syntax': [
      'error',
      {
        selector: [
          'Identifier[name=/^WebGL(?!Backend)/]',
          'CallExpression[callee.property.name="getContext"] > Literal[value=/webgl/]',
        ].join(', '),
        message: TWGL.message,
      },
    ],
  },
};

export default defineConfig(
  globalIgnores(['dist', 'site', 'test-results', 'playwright-report']),
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['**/*.ts'], extends: [ts.configs.recommended] },
  {
    files: ['{src,demo}/**/*.ts'],
    ignores: [...TESTS, 'demo/vite.config.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // Commands return nothing, and bail out with `return gl.fail(...)`.
      '@typescript-eslint/no-confusing-void-expression': 'off',
    },
  },
  {
    files: ['**/*.ts'],
    // A C signature keeps its arguments, used or not.
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  {
    files: ['demo/programs/*.js', 'demo/playground/starter.js'],
    languageOptions: { globals: Object.fromEntries(glNamesInDemos().map((name) => [name, 'readonly'])) },
  },
  layerRules,
  clientRules,
  webglRule,
);
