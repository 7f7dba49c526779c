import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { guardLoops } from './guard-loops.js';

/** Runs guarded code on a clock that gains a second at each reading. */
function run(source) {
  let now = 0;
  return runInNewContext(
    guardLoops(source),
    { Date: { now: () => (now += 1000) }, setTimeout() {} },
    { timeout: 20_000 },
  );
}

test.each([
  'for (;;) {}',
  'for (;;);',
  'while (true);',
  'let i = 0; while (i < 1) i = 0',
  'do {} while (true)',
  'do ; while (true)',
  'function f() { for (let i = 0; i < 9; ) for (const j of [1]) continue; } f()',
])('stops %s', (source) => {
  expect(() => run(source)).toThrow('A loop ran for 5 seconds');
});

test.each([
  ['let n = 0; a: for (const i of [1, 2]) for (;;) { n += i; continue a; } n', 3],
  ['let n = 0; if (n) while (n) n--; else n = 7; n', 7],
  ['let n = 0; do n++; while (n < 4); n', 4],
  ['let n = 0; for (const i of [1, 2]) n += i // why\nn', 3],
  ['"while (true) x"', 'while (true) x'],
])('keeps the meaning of %s', (source, result) => {
  expect(run(source)).toBe(result);
});

test('keeps line numbers', () => {
  expect(guardLoops('a\nfor (;;)\n  b\nc').split('\n')[3]).toBe('c');
});
