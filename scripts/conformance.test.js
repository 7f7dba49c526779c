import { expect, test } from 'vitest';
import { judgePrograms, judgeRules, listedDifferences } from './conformance.js';

test('only the first column of the table under the heading lists cases', () => {
  const page = [
    '## Results',
    '| `rules` | all |',
    '## Conformance cases that differ',
    'Prose about `glBegin`.',
    '| Case | Why |',
    '| --- | --- |',
    '| `thin-lines` | `GL_LINES` may differ |',
    '| `edge-a`, `edge-b` | ties |',
    '## Limits',
    '| `GL_MAX_LIGHTS` | 8 |',
  ].join('\n');
  expect(listedDifferences(page)).toEqual(['thin-lines', 'edge-a', 'edge-b']);
  expect(() => listedDifferences('# Conformance\n')).toThrow('has no heading');
});

test('a listed difference is neither a pass nor a failure', () => {
  expect(judgePrograms({ a: [], b: ['pixels'] }, ['b'])).toEqual({ passed: 1, differing: 1, faults: [] });
});

test('an unlisted difference fails, and so does a listed case that matches or is gone', () => {
  const { passed, faults } = judgePrograms({ a: ['pixels'], b: [] }, ['b', 'c']);
  expect(passed).toBe(0);
  expect(faults).toEqual([
    expect.stringMatching(/^a differs/),
    expect.stringMatching(/^b .* matches$/),
    expect.stringMatching(/^c .* did not run$/),
  ]);
});

test('rules are counted from the closing line', () => {
  expect(judgeRules('FAIL x: y\n30 of 31 rules hold\n')).toEqual({ passed: 30, failed: 1 });
  expect(judgeRules('no library')).toEqual({ passed: 0, failed: 0 });
});
