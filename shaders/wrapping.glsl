// The wrap modes, for textures that the shader filters itself (OpenGL 1.5, 3.8.7).

// Brings a coordinate into range, and scales it to texels.
float wrapCoordinate(float s, int mode, int size) {
  float texels = float(size);
  if (mode == REPEAT) return fract(s) * texels;
  if (mode == CLAMP) return clamp(s * texels, 0.0, texels);
  if (mode == CLAMP_TO_BORDER) return clamp(s * texels, -0.5, texels + 0.5);
  if (mode == MIRRORED_REPEAT) s = 1.0 - abs(mod(s, 2.0) - 1.0);
  return clamp(s * texels, 0.5, texels - 0.5);
}

// The result is -1 or `size` where the texel is the border's.
int wrapTexel(int i, int mode, int size, bool linear) {
  if (mode == REPEAT) return (i + size) % size;
  return mode == CLAMP_TO_BORDER || (mode == CLAMP && linear) ? clamp(i, -1, size) : clamp(i, 0, size - 1);
}
