import { expect, test } from 'vitest';
import { lostSince } from './surface.js';

const released = {
  files: ['a.js', 'b.js'],
  modules: { '.': { GL_QUADS: 7 } },
  types: { Stats: ['draws'], Floats: [] },
};

test('a surface may grow', () => {
  const grown = { ...released, files: ['a.js', 'b.js', 'c.js'], types: { Stats: ['waits', 'draws'], Floats: [] } };
  expect(lostSince(released, grown)).toEqual([]);
});

test('a lost file, member or type is named, and so is a changed value', () => {
  const current = { files: ['a.js'], modules: { '.': { GL_QUADS: 8 } }, types: { Stats: ['drawCalls'] } };
  expect(lostSince(released, current)).toEqual([
    'files b.js',
    'modules . GL_QUADS 7',
    'types Stats draws',
    'types Floats',
  ]);
});
