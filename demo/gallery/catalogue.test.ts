import { expect, test } from 'vitest';
import * as gl1x from '../../src/global.js';
import { CATALOGUE } from './catalogue.js';
import { glNamesInDemos } from './gl-names.js';

test('the catalogue lists every program', () => {
  const files = Object.keys(import.meta.glob('../programs/*.js'));
  expect(CATALOGUE.map(({ name }) => `../programs/${name}.js`).sort()).toEqual(files.sort());
});

test('the programs use only names that gl1x exports', () => {
  const names = glNamesInDemos();
  expect(names).toContain('glutSolidTeapot');
  expect(names.filter((name) => !(name in gl1x))).toEqual([]);
});
