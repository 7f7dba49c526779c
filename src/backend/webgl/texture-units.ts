// WebGL's texture units. The first eight are GL's own.
import { MAX_TEXTURE_UNITS } from '../../util/limits.js';
import { range } from '../../util/numbers.js';

export const CONSTANTS_UNIT = MAX_TEXTURE_UNITS;
export const DESTINATION_UNIT = CONSTANTS_UNIT + 1;
export const IMAGE_UNIT = CONSTANTS_UNIT + 2;
/** A pass reads from this unit and the next. */
export const PASS_UNIT = CONSTANTS_UNIT + 3;
/** Textures are bound here to be made or filled, so that doing so disturbs no other unit. */
export const SPARE_UNIT = CONSTANTS_UNIT + 5;

/** The unit of each sampler in the shaders. */
export const SAMPLER_UNITS: Readonly<Record<string, number | undefined>> = {
  ...Object.fromEntries(range(MAX_TEXTURE_UNITS).map((unit) => [`image${unit}`, unit])),
  constants: CONSTANTS_UNIT,
  destination: DESTINATION_UNIT,
  pixelImage: IMAGE_UNIT,
  source: PASS_UNIT,
  other: PASS_UNIT + 1,
};
