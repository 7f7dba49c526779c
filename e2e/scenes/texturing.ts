// Texture environments and texture coordinates.
import { scene } from '../harness/scene.js';
import {
  ask,
  block,
  constant,
  constants,
  corners,
  dome,
  each,
  filter,
  floats,
  grid,
  noiseTexture,
  product,
  range,
  read,
  square,
  trace,
  words,
} from '../harness/tools.js';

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

const SWATCHES = { epsilon: 1 };

scene('every environment mode with every base format', SWATCHES, () => {
  const cases = product(
    words('REPLACE MODULATE BLEND ADD'),
    words('ALPHA LUMINANCE LUMINANCE_ALPHA INTENSITY RGB RGBA'),
  );
  return swatches([...cases, ['DECAL', 'RGB'], ['DECAL', 'RGBA']], ([mode, format]) => {
    noiseTexture(2, 1, constant(format));
    environment({ TEXTURE_ENV_MODE: mode });
  });
});

scene('every combine function, with scales', SWATCHES, () => {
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

scene('every combine source and operand, and the crossbar', SWATCHES, () => {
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

scene('what each base format gives a combiner', SWATCHES, () =>
  swatches(constants('ALPHA LUMINANCE LUMINANCE_ALPHA INTENSITY RGB RGBA'), (format) => {
    noiseTexture(2, 1, format);
    environment({ TEXTURE_ENV_MODE: 'COMBINE', COMBINE_RGB: 'REPLACE', COMBINE_ALPHA: 'REPLACE' });
  }),
);

scene('eight units at once, each clamped before the next', { tolerance: 3 }, () => {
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

function generateAll(mode: number, coordinates: string) {
  for (const name of words('S T R Q')) {
    const wanted = coordinates.includes(name);
    (wanted ? glEnable : glDisable)(constant(`TEXTURE_GEN_${name}`));
    if (wanted) glTexGeni(constant(name), GL_TEXTURE_GEN_MODE, mode);
  }
}

scene('generated coordinates, in every mode', () => {
  glMatrixMode(GL_PROJECTION);
  glOrtho(-9, 9, -9, 9, -9, 9);
  glMatrixMode(GL_MODELVIEW);
  glRotatef(20, 0, 1, 1);
  glTexGenfv(GL_S, GL_EYE_PLANE, [1, 2, 3, 4]);
  glTexGendv(GL_R, GL_EYE_PLANE, [0.5, 0, 1, 0]);
  glTexGeniv(GL_Q, GL_OBJECT_PLANE, [1, 0, -1, 2]);
  glTranslatef(1, 0, -3);
  glNormal3f(0.36, 0.48, 0.8);
  glTexCoord4f(5, 6, 7, 8);
  const coordinates = {
    OBJECT_LINEAR: 'STRQ',
    EYE_LINEAR: 'SR',
    SPHERE_MAP: 'ST',
    NORMAL_MAP: 'STR',
    REFLECTION_MAP: 'STR',
  };
  glEnable(GL_TEXTURE_2D);
  noiseTexture();
  return each(Object.keys(coordinates).join(' '), (mode, name) => {
    generateAll(mode, coordinates[name]);
    glRasterPos3f(0.5, -1, 2);
    return floats(GL_CURRENT_RASTER_TEXTURE_COORDS);
  });
});

scene('texture generation, initially and in every form', () => {
  const state = (get: string) =>
    each('S T R Q', (coordinate) =>
      constants('TEXTURE_GEN_MODE OBJECT_PLANE EYE_PLANE').map((name) => ask(get, coordinate, name)),
    );
  const initial = state('glGetTexGenfv');
  glTexGenf(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
  glTexGend(GL_T, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
  glScalef(0.5, 0.25, 1);
  glTexGeniv(GL_R, GL_EYE_PLANE, [1, 2, 3, 4]);
  glTexGeniv(GL_R, GL_OBJECT_PLANE, [1, 2, 3, 4]);
  return { initial, doubles: state('glGetTexGendv'), whole: state('glGetTexGeniv') };
});

scene('a dome with generated coordinates, in every mode', { width: 160, height: 32, tolerance: 4 }, () => {
  noiseTexture();
  filter(GL_LINEAR);
  glMatrixMode(GL_PROJECTION);
  glOrtho(-1, 1, -1, 1, 0, 6);
  glMatrixMode(GL_MODELVIEW);
  constants('OBJECT_LINEAR EYE_LINEAR SPHERE_MAP NORMAL_MAP REFLECTION_MAP').forEach((mode, index) => {
    glViewport(index * 32, 0, 32, 32);
    generateAll(mode, 'ST');
    glLoadIdentity();
    glTranslatef(0, 0, -2);
    glRotatef(90, 0, 0, 1);
    dome();
  });
});

scene('the texture matrix, with its divide at each fragment', { tolerance: 5 }, () => {
  noiseTexture();
  filter(GL_LINEAR);
  const changes = [
    () => glTranslatef(0.3, 0.1, 0),
    () => glRotatef(30, 0, 0, 1),
    () => glMultMatrixf([1, 0, 0, 1.5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0.8]),
    () => glLoadIdentity(),
  ];
  grid(changes, 32, (change) => {
    glMatrixMode(GL_TEXTURE);
    change();
    glMatrixMode(GL_MODELVIEW);
    square(0, 0, 32);
  });
});

scene('each unit has its own texture matrix', () => {
  glMatrixMode(GL_TEXTURE);
  glActiveTexture(GL_TEXTURE1);
  glPushMatrix();
  glScalef(2, 2, 1);
  noiseTexture();
  block(GL_QUADS, corners(-1, -1, 2), (index) => glMultiTexCoord2fv(GL_TEXTURE1, corners(0, 0, 1)[index]));
  return each('TEXTURE1 TEXTURE0', (unit) => {
    glActiveTexture(unit);
    return each('TEXTURE_MATRIX TEXTURE_STACK_DEPTH TEXTURE_2D CURRENT_TEXTURE_COORDS', floats);
  });
});
