import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GL_LINE_LOOP, GL_LINES, GL_POLYGON } from '../../constants/index.js';
import { assembleBlock } from '../../software/assembly.js';
import { IndexList } from '../../util/growable.js';
import { IndexPatterns } from './index-patterns.js';

test("a pattern starts with a draw's own indices, whatever was drawn before", () => {
  const patterns = new IndexPatterns();
  const assemblies = fc.constantFrom('natural', 'firstVertex');
  const modes = fc.integer({ min: GL_LINES, max: GL_POLYGON }).filter((mode) => mode !== GL_LINE_LOOP);
  const holds = fc.property(assemblies, modes, fc.integer({ min: 3, max: 600 }), (assembly, mode, vertices) => {
    const own = new IndexList(8);
    assembleBlock(own, assembly, mode, 0, vertices, null);
    const { store, count } = patterns.find(assembly, mode, vertices);
    expect(new Uint32Array(store.bytes.buffer, 0, count)).toEqual(own.data.slice(0, own.length));
  });
  fc.assert(holds, { seed: 1, numRuns: 300 });
});
