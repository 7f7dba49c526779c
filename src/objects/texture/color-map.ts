// The colours of a colour-index context, as one row of a texture.
import { GL_RGBA } from '../../constants/index.js';
import { inMemory } from '../../pixels/memory-layout.js';
import { INDEX_BITS } from '../../util/limits.js';
import { saturate, type Vector } from '../../util/numbers.js';
import { plainForm, Texture, TEXTURE_TARGETS } from '../texture.js';

const FORM = plainForm(GL_RGBA, 1 << INDEX_BITS, 1);

/** It starts as black, red, green, yellow, blue, magenta, cyan, white, and then black. */
export function createColorMap(): Texture {
  const values = Uint8Array.from({ length: 4 << INDEX_BITS }, (_, i) =>
    i % 4 === 3 || (i < 32 && (i >> 2) & (1 << (i % 4))) ? 255 : 0,
  );
  const texture = new Texture(TEXTURE_TARGETS[1]);
  texture.setImage(0, 0, FORM, inMemory({ kind: 'color', size: FORM.size, values }));
  return texture;
}

/** Gives an index a red, green and blue. */
export function setMapColor(colorMap: Texture, index: number, color: Vector): void {
  const values = Uint8Array.from([...color, 1], (value) => Math.round(saturate(value) * 255));
  colorMap.write(colorMap.ensureImage(0, 0, FORM), [index, 0, 0], inMemory({ kind: 'color', size: [1, 1, 1], values }));
}
