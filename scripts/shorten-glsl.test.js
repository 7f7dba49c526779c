import { expect, test } from 'vitest';
import { shortNames } from './shorten-glsl.js';

const shortened = (glsl, features = '', others = '') => [...shortNames(glsl, features, others).keys()];

test("a shader's own functions, variables and macros are shortened, but not main", () => {
  const glsl = '#define twice(x) x*2\nvec3 tint(float amount){}\nvoid main(){}';
  expect(shortened(glsl)).toEqual(['twice', 'tint', 'amount']);
});

test('a name stays if the renderer spells it, or if it is made for each unit', () => {
  expect(shortened('uniform vec4 fog;vec4 texel$;int own;', '', 'rules = { fog: rule() }')).toEqual(['own']);
});

test("a variable stays if it is named like one of the language's functions", () => {
  expect(shortened('float step=1.;float edge=step(a,b);')).toEqual(['edge']);
});

test("a feature's key is shortened, unless the code uses the word otherwise", () => {
  expect(shortened('', '{\n  TWO_SIDE: true,\n  SHINY: traits & SHINY,\n}')).toEqual(['TWO_SIDE']);
});

test('short names differ from each other, and from any that the shaders have', () => {
  const glsl = `A B ${Array.from({ length: 100 }, (_, i) => `int name${i};`).join('')}`;
  expect(new Set(['A', 'B', ...shortNames(glsl, '', '').values()]).size).toBe(102);
});
