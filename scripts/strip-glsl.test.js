import { expect, test } from 'vitest';
import { strip } from './strip-glsl.js';

test('comments, indentation and empty lines go', () => {
  const glsl = '// why\n#if LIT // on\n  float a; /* one\n  two */\n#endif\n';
  expect(strip(glsl)).toBe('#if LIT\nfloat a;\n#endif\n');
});

test('a comment between two words still parts them', () => {
  expect(strip('float/**/a;')).toBe('float a;');
});

test('one kind of comment cannot open inside the other', () => {
  expect(strip('// a /* b\nint c; /* // */ int d;')).toBe('int c;int d;');
});

test('spaces go unless they part two words or two operators, or are in a directive', () => {
  expect(strip('#define A (1 + 2)\nvec2 a$ = f(b, c) - -d;')).toBe('#define A (1 + 2)\nvec2 a$=f(b,c)- -d;');
});
