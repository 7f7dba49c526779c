import { expect, test } from 'vitest';
import { internalMembers } from './shorten-members.js';

test('a member is shortened only if nothing else could know its name', () => {
  const code = `
    class Tape {
      spool; rewindAll() {}
      byteLength; drawElements() {}
      handedOut; quotedKey; uniformName; fromUsers;
    }
    const context = { handedOut: 1, plainOnly: 2 };
    look('quotedKey', 'uniform vec4 uniformName;\\n', 'the spool is full');`;
  expect(internalMembers(code, ['fromUsers'])).toEqual(['spool', 'rewindAll']);
});
