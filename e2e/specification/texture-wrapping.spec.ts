// The border colour's part in filtering (OpenGL 1.5, 3.8.7 and 3.8.8), worked out from the equations there.
import { expectNear, test } from '../browsers/fixtures.js';

const SIDE = 16;
const BORDER = 240;
/** Each level is a ramp of its own. */
const texel = (level: number, i: number, j: number) => 20 * level + ((3 * i + 5 * j) << level);

function filterLevel(level: number, wrap: string, coordinates: number[]) {
  const size = SIDE >> level;
  const reach = wrap === 'CLAMP' ? 0 : 0.5;
  const [u, v] = coordinates.map((s) => Math.min(Math.max(s * size, -reach), size + reach) - 0.5);
  let sum = 0;
  for (const i of [Math.floor(u), Math.floor(u) + 1]) {
    for (const j of [Math.floor(v), Math.floor(v) + 1]) {
      const inside = Math.min(i, j) >= 0 && Math.max(i, j) < size;
      sum += (1 - Math.abs(u - i)) * (1 - Math.abs(v - j)) * (inside ? texel(level, i, j) : BORDER);
    }
  }
  return sum;
}

for (const wrap of ['CLAMP', 'CLAMP_TO_BORDER']) {
  for (const lod of [-1, 0.5, 1.25, 2.75]) {
    test(`GL_${wrap} blends the border into each of two levels, at a level of detail of ${lod}`, async ({ stage }) => {
      const [low, high] = [-0.3, -0.3 + (48 * 2 ** lod) / SIDE];
      const levels = [0, 1, 2, 3, 4].map((level) => {
        const size = SIDE >> level;
        return Array.from({ length: size * size }, (_, at) => texel(level, at % size, Math.floor(at / size)));
      });
      const actual = await stage.run({ input: { wrap, low, high, levels, border: BORDER / 255 } }, (input) => {
        glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
        input.levels.forEach((texels, level) =>
          glTexImage2D(
            GL_TEXTURE_2D,
            level,
            GL_LUMINANCE,
            16 >> level,
            16 >> level,
            0,
            GL_LUMINANCE,
            GL_UNSIGNED_BYTE,
            texels,
          ),
        );
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [input.border, 0, 0, 0]);
        for (const axis of [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T])
          glTexParameteri(GL_TEXTURE_2D, axis, constant(input.wrap));
        glEnable(GL_TEXTURE_2D);
        windowSpace();
        square(0, 0, 48, input.low, input.high);
        return reds(48);
      });
      const [level, blend] = lod > 0 ? [Math.floor(lod), lod % 1] : [0, 0];
      const expected = actual.map((_, at) => {
        const coordinates = [at % 48, Math.floor(at / 48)].map((pixel) => low + ((pixel + 0.5) / 48) * (high - low));
        return (1 - blend) * filterLevel(level, wrap, coordinates) + blend * filterLevel(level + 1, wrap, coordinates);
      });
      // The level of detail may be approximated (3.8.8). llvmpipe's logarithm is exact only at halves of a level.
      expectNear(actual, expected, (2 * lod) % 1 ? 2 : 1);
    });
  }
}
