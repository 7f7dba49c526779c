// The commands that random programs call, by subject. Where Mesa accepts more than OpenGL 1.5, or departs from it, the
// values are left out, and a comment says why.
import { arrays, buffers } from './arrays.js';
import { queries } from './control.js';
import { fragments, rasterisation } from './fragments.js';
import { currentValues, evaluators, lighting, rasterPosition, transforms } from './geometry.js';
import { pixels, textureImages } from './images.js';
import { textureObjects, textureUnits } from './textures.js';

export const SUBJECTS = {
  currentValues,
  transforms,
  lighting,
  rasterPosition,
  rasterisation,
  fragments,
  textureUnits,
  textureObjects,
  textureImages,
  pixels,
  arrays,
  buffers,
  evaluators,
  queries,
};
