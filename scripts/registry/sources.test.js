import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FEATURES } from './features.js';
import { readRegistry } from './read.js';
import { generateSources } from './sources.js';

const registry = readRegistry();

/** All the text that is generated for the core's versions and some more rows. */
async function generateWith(rows) {
  const versions = Object.entries(FEATURES).filter(([name]) => name.startsWith('GL_VERSION_1_'));
  return Object.values(await generateSources(registry, { ...Object.fromEntries(versions), ...rows })).join('');
}

test('the committed files are what `npm run generate` writes', async () => {
  for (const [path, text] of Object.entries(await generateSources(registry, FEATURES))) {
    expect(readFileSync(path, 'utf8'), path).toBe(text);
  }
});

test("a row brings a feature's name, constants, aliases and signatures", async () => {
  const text = await generateWith({
    GL_ARB_framebuffer_object: {},
    GL_EXT_framebuffer_object: {},
    GL_EXT_blend_equation_separate: {},
    GL_VERSION_ES_CM_1_0: {},
    GL_ARB_vertex_shader: {},
  });
  expect(text).toContain("'GL_EXT_framebuffer_object'");
  expect(text).toContain('export const GL_FRAMEBUFFER_EXT = 0x8d40;');
  expect(text).toContain('glGenFramebuffers as glGenFramebuffersEXT');
  expect(text).toContain("glGenFramebuffersEXT: 'void(int, uint*)'");
  expect(text).toContain("glTranslatex: 'void(int, int, int)'");
  expect(text).toContain("glGetAttribLocationARB: 'int(uint, string)'");
  expect(text.match(/const GL_TRIANGLES =/g)).toHaveLength(1);
  // The first binds names that were never generated, as its ARB form may not. The second's original is in GL 2.0.
  expect(text).not.toMatch(/as (glBindFramebufferEXT|glBlendEquationSeparateEXT)/);
});

test('a row that cannot be followed is refused', async () => {
  await expect(generateWith({ GL_EXT_nothing: {} })).rejects.toThrow('no version or extension named GL_EXT_nothing');
  await expect(generateWith({ GL_VERSION_2_0: { only: ['GL_QUADS'] } })).rejects.toThrow('has no GL_QUADS');
  await expect(generateWith({ GL_ARB_sync: {} })).rejects.toThrow('GLsync, which the bindings have no word for');
});
