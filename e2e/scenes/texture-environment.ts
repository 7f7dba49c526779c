// Texture functions and combiners.
import { scene } from '../harness/scene.js';
import {
  ask,
  block,
  constant,
  constants,
  corners,
  each,
  grid,
  noiseTexture,
  product,
  range,
  read,
  square,
  trace,
  words,
} from '../harness/tools.js';
import { addShuffledScenes, oneOf, shade } from './support/shuffled-changes.js';

const environment = (settings) => {
  for (const [name, value] of Object.entries(settings)) glTexEnvi(GL_TEXTURE_ENV, constant(name), constant(value));
};

/** Draws a cell for each case, and returns the alpha that each was left with. */
function swatches(cases, set) {
  glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, [0.1, 0.9, 0.5, 0.3]);
  glColor4f(0.8, 0.4, 0.6, 0.7);
  grid(cases, 8, (item) => {
    set(item);
    square(0, 0, 8);
  });
  return cases.map((_, index) => read((index % 8) * 8, (index >> 3) * 8)[3]);
}

scene('every environment mode with every base format', () => {
  const cases = product(
    words('REPLACE MODULATE BLEND ADD'),
    words('ALPHA LUMINANCE LUMINANCE_ALPHA INTENSITY RGB RGBA'),
  );
  return swatches([...cases, ['DECAL', 'RGB'], ['DECAL', 'RGBA']], ([mode, format]) => {
    noiseTexture(2, 1, constant(format));
    environment({ TEXTURE_ENV_MODE: mode });
  });
});

scene('every combine function, with scales', () => {
  noiseTexture(2);
  return swatches(
    product([1, 4], words('REPLACE MODULATE ADD ADD_SIGNED INTERPOLATE SUBTRACT DOT3_RGB DOT3_RGBA')),
    ([scale, name]) => {
      environment({
        TEXTURE_ENV_MODE: 'COMBINE',
        COMBINE_RGB: name,
        COMBINE_ALPHA: name.startsWith('DOT3') ? 'MODULATE' : name,
      });
      glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, scale);
      glTexEnvf(GL_TEXTURE_ENV, GL_ALPHA_SCALE, name === 'DOT3_RGBA' ? scale : Math.sqrt(scale));
    },
  );
});

scene('every combine source and operand, and the crossbar', () => {
  noiseTexture(2, 1);
  glActiveTexture(GL_TEXTURE2);
  noiseTexture(1, 2);
  const operands = words('SRC_COLOR ONE_MINUS_SRC_COLOR SRC_ALPHA ONE_MINUS_SRC_ALPHA');
  const cases = product(words('TEXTURE CONSTANT PRIMARY_COLOR PREVIOUS TEXTURE0 TEXTURE2'), [0, 1]);
  return swatches(cases, (item) => {
    const index = cases.indexOf(item);
    const [source] = item;
    const at = index % 3;
    environment({ TEXTURE_ENV_MODE: 'COMBINE', COMBINE_RGB: 'INTERPOLATE', COMBINE_ALPHA: 'INTERPOLATE' });
    environment({ [`SOURCE${at}_RGB`]: source, [`OPERAND${at}_RGB`]: operands[index % 4] });
    environment({ [`SOURCE${at}_ALPHA`]: source, [`OPERAND${at}_ALPHA`]: operands[2 + (index % 2)] });
  });
});

scene('what each base format gives a combiner', () =>
  swatches(constants('ALPHA LUMINANCE LUMINANCE_ALPHA INTENSITY RGB RGBA'), (format) => {
    noiseTexture(2, 1, format);
    environment({ TEXTURE_ENV_MODE: 'COMBINE', COMBINE_RGB: 'REPLACE', COMBINE_ALPHA: 'REPLACE' });
  }),
);

scene('eight units at once, each clamped before the next', () => {
  words('MODULATE ADD ADD DECAL BLEND ADD MODULATE DECAL').forEach((mode, unit) => {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, unit + 1);
    noiseTexture(4, unit + 1);
    environment({ TEXTURE_ENV_MODE: mode });
  });
  block(GL_QUADS, corners(-1, -1, 2), (index) => {
    for (const unit of range(8)) glMultiTexCoord2fv(GL_TEXTURE0 + unit, corners(unit / 4, 0, 1 + (unit % 2))[index]);
  });
});

scene('the environment, initially and in every form', () => {
  const names = `TEXTURE_ENV_MODE TEXTURE_ENV_COLOR COMBINE_RGB COMBINE_ALPHA RGB_SCALE ALPHA_SCALE
    ${product(['SOURCE', 'OPERAND'], range(3), ['_RGB', '_ALPHA'])
      .map((parts) => parts.join(''))
      .join(' ')}`;
  return {
    ...trace(
      {
        initial: () => {},
        changed: () => {
          glTexEnviv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, [2 ** 31 - 1, 2 ** 30, -(2 ** 30), 0]);
          glTexEnvf(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_DECAL);
          glTexEnvi(GL_TEXTURE_ENV, GL_RGB_SCALE, 2);
        },
        otherUnit: () => glActiveTexture(GL_TEXTURE7),
      },
      () => each(names, (name) => ask('glGetTexEnvfv', GL_TEXTURE_ENV, name)),
    ),
    whole: ask('glGetTexEnviv', GL_TEXTURE_ENV, GL_COMBINE_RGB),
  };
});

addShuffledScenes('textures', [
  (seed) => (seed % 4 ? glEnable : glDisable)(GL_TEXTURE_2D),
  (seed) => glBindTexture(GL_TEXTURE_2D, seed % 3),
  (seed) => noiseTexture(1 + (seed % 2), seed + 1, oneOf('RGB RGBA LUMINANCE', seed)),
  (seed) => glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, oneOf('MODULATE BLEND', seed)),
  (seed) => glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, shade(seed)),
  (seed) => glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, oneOf('REPEAT CLAMP_TO_EDGE', seed)),
  (seed) => glDeleteTextures(1, [seed % 8]),
  (seed) => {
    glMatrixMode(GL_TEXTURE);
    glLoadIdentity();
    glTranslatef((seed % 3) / 2 + 0.05, 0.05, 0);
    glMatrixMode(GL_MODELVIEW);
  },
]);
