import { expect, test } from 'vitest';
import { internalMembers } from './shorten-members.js';

test('a member is shortened only if nothing else could know its name', () => {
  const code = `
    class Tape {
      spool; rewindAll() { this.takeUp = 0; }
      byteLength; drawElements() {}
      quotedKey; uniformName; fromUsers;
    }
    const sizes = { plainKey: 1, tapeWidth: 2, MACRO: 3 };
    sizes[\`\${kind}Width\`];
    look('quotedKey', 'uniform vec4 uniformName;\\n', 'the spool is full');`;
  expect(internalMembers(code, ['fromUsers'])).toEqual(['spool', 'rewindAll', 'takeUp', 'plainKey']);
});
