// What the scenes of textures share.
import { filter, generate, grid, noise, range, square } from '../../harness/tools.js';

export const parameter = (name: number, value: number, target = GL_TEXTURE_2D) => glTexParameteri(target, name, value);

export function image(size: number, at = 0, target = GL_TEXTURE_2D, format = GL_RGBA) {
  glTexImage2D(target, at, format, size, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise(size * size * 4, at + target));
}

export function plainImage(width: number, height: number, at: number, format = GL_RGBA) {
  const color = [...noise(4, at + 5)];
  glTexImage2D(
    GL_TEXTURE_2D,
    at,
    format,
    width,
    height,
    0,
    GL_RGBA,
    GL_UNSIGNED_BYTE,
    Uint8Array.from(range(width * height).flatMap(() => color)),
  );
}

export function texels(count: number, at = 0, target = GL_TEXTURE_2D) {
  const bytes = new Uint8Array(count * 4);
  glGetTexImage(target, at, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
  return bytes;
}

/** Draws a square after each set-up, which starts from a new texture object. */
export function withNewTextures(setUps, size: number, draw = () => square(0, 0, size)) {
  glEnable(GL_TEXTURE_2D);
  return grid(setUps, size, (setUp) => {
    glBindTexture(GL_TEXTURE_2D, generate(glGenTextures)[0]);
    setUp();
    draw();
  });
}

export function backdrop() {
  glWindowPos2i(0, 48);
  glDrawPixels(16, 16, GL_RGBA, GL_UNSIGNED_BYTE, noise(1024));
}

export function cubeMap(faces = 6, size = 2) {
  for (const face of range(faces)) image(size, 0, GL_TEXTURE_CUBE_MAP_POSITIVE_X + face);
  filter(GL_NEAREST, GL_TEXTURE_CUBE_MAP);
  glEnable(GL_TEXTURE_CUBE_MAP);
}
