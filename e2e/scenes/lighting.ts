// Lights, materials and the colour sum.
import { scene } from '../harness/scene.js';
import {
  ask,
  block,
  BLUE,
  constants,
  corners,
  dome,
  each,
  GREEN,
  grid,
  noise,
  noiseTexture,
  product,
  rainbow,
  range,
  read,
  RED,
  trace,
  WHITE,
  windowSpace,
  YELLOW,
} from '../harness/tools.js';
import { addShuffledScenes, oneOf, shade, toggle } from './support/shuffled-changes.js';

const DOMES = { width: 128, height: 96 };

/** Draws a shiny dome after each set-up, which starts from one plain light. */
function domes(...setUps) {
  constants('LIGHTING LIGHT0 DEPTH_TEST').forEach((name) => glEnable(name));
  glMaterialfv(GL_FRONT, GL_DIFFUSE, [0.7, 0.4, 0.2, 1]);
  glMaterialfv(GL_FRONT, GL_SPECULAR, [0.3, 0.6, 0.9, 1]);
  glMaterialf(GL_FRONT, GL_SHININESS, 12);
  glMatrixMode(GL_PROJECTION);
  glOrtho(-1, 1, -1, 1, 0, 6);
  glMatrixMode(GL_MODELVIEW);
  setUps.forEach((setUp, index) => {
    glViewport((index % 4) * 32, (index >> 2) * 32, 32, 32);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glLoadIdentity();
    glTranslatef(0, 0, -2);
    setUp();
    dome();
    glPopAttrib();
  });
}

const light = (name: number, ...values: number[]) => glLightfv(GL_LIGHT0, name, values);

function spot(cutoff: number, exponent: number, direction = [0, 0, -1]) {
  light(GL_POSITION, 0.2, 0.1, 3, 1);
  light(GL_AMBIENT, 0.5, 1, 0.5, 1);
  light(GL_SPOT_DIRECTION, ...direction);
  glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, cutoff);
  glLighti(GL_LIGHT0, GL_SPOT_EXPONENT, exponent);
}

scene('directional, positional and attenuated lights', DOMES, () => {
  const attenuated = (name: number, position: number[]) => () => {
    light(GL_POSITION, ...position);
    light(GL_AMBIENT, 1, 1, 1, 1);
    light(name, 1.5);
  };
  const factors = constants('CONSTANT_ATTENUATION LINEAR_ATTENUATION QUADRATIC_ATTENUATION');
  domes(
    () => {},
    () => light(GL_POSITION, 10, 10, 5, 0),
    () => light(GL_POSITION, 1, 1, 1.5, 1),
    () => light(GL_POSITION, -3, 3, 4.5, 3),
    ...factors.map((name) => attenuated(name, [0.5, 0.5, 1.6, 1])),
    attenuated(GL_CONSTANT_ATTENUATION, [0.5, 0.5, 1.6, 0]),
    () => light(GL_POSITION, 0.3, 0, -1, 0),
    () => light(GL_DIFFUSE, 3, -1, 2, 1),
    () => glDisable(GL_LIGHT0),
  );
});

scene('spotlights', DOMES, () =>
  domes(
    () => spot(15, 0),
    () => spot(90, 60),
    () => spot(20, 5, [1, 0, -6]),
    () => spot(0, 0),
    () => spot(180, 0, [0, 0, 1]),
    () => {
      glRotatef(50, 0, 1, 0);
      spot(16, 2);
      glRotatef(-50, 0, 1, 0);
    },
  ),
);

scene('the light model', DOMES, () =>
  domes(
    () => glLightModelfv(GL_LIGHT_MODEL_AMBIENT, [2, 0, 1, 1]),
    () => glLightModeliv(GL_LIGHT_MODEL_AMBIENT, [0, 2 ** 31 - 1, 2 ** 30, 0]),
    () => {
      glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, 1);
      light(GL_POSITION, 2, 0, 0.3, 0);
    },
    ...[GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR].map((control) => () => {
      glLightModelf(GL_LIGHT_MODEL_COLOR_CONTROL, control);
      glSecondaryColor3f(1, 0, 0);
      noiseTexture(1);
    }),
  ),
);

scene('eight lights, and any subset of them', DOMES, () => {
  const lights = (bits: number) => () => {
    for (const index of range(8)) {
      const name = GL_LIGHT0 + index;
      const color = [...noise(4, index + 3)].map((value) => value / 400);
      ((bits >> index) & 1 ? glEnable : glDisable)(name);
      glLightfv(name, GL_POSITION, [3 * Math.cos(index * 0.8), 3 * Math.sin(index * 0.8), 1, index % 2]);
      glLightfv(name, GL_DIFFUSE, color);
      glLightfv(name, GL_SPECULAR, color.toReversed());
    }
  };
  domes(...[0xff, 0x80, 0x52, 0x0a].map(lights));
});

scene('normals under scaling: as they are, rescaled and normalised', DOMES, () => {
  const scales = [
    [0.75, 0.75, 0.75],
    [1, 0.5, 0.8],
    [-1, 1, 1],
    [1, 1, 1.9],
  ];
  const setUps = product([0, GL_RESCALE_NORMAL, GL_NORMALIZE], scales).map(([remedy, scale]) => () => {
    if (remedy) glEnable(remedy);
    light(GL_DIFFUSE, 0.5, 0.5, 0.5, 1);
    light(GL_SPECULAR, 0, 0, 0, 1);
    light(GL_POSITION, 1, 1, 1, 0);
    glScalef(...scale);
  });
  domes(...setUps);
});

function litSquares(cases, size: number, draw) {
  glEnable(GL_LIGHTING);
  glEnable(GL_LIGHT0);
  light(GL_AMBIENT, 0.3, 0.2, 0.1, 1);
  light(GL_DIFFUSE, 0.4, 0.5, 0.3, 1);
  light(GL_SPECULAR, 0.1, 0.2, 0.4, 1);
  glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 3);
  glMaterialfv(GL_BACK, GL_DIFFUSE, [0.1, 0.9, 0.9, 0.4]);
  return grid(cases, size, draw);
}

function bothFaces() {
  glNormal3f(0, 0.6, 0.8);
  glRecti(0, 0, 8, 4);
  glNormal3f(0, 0.6, -0.8);
  glRecti(8, 4, 0, 8);
}

scene('colour material in every mode, on either face', () => {
  const modes = constants('EMISSION AMBIENT DIFFUSE SPECULAR AMBIENT_AND_DIFFUSE');
  litSquares(product([0, 1], constants('FRONT BACK FRONT_AND_BACK'), modes), 8, ([twoSided, face, mode], index) => {
    glPushAttrib(GL_LIGHTING_BIT);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, twoSided);
    glColorMaterial(face, mode);
    glEnable(GL_COLOR_MATERIAL);
    rainbow(index);
    bothFaces();
    glPopAttrib();
  });
});

scene('colour material changes the material itself, from the moment it is enabled', () => {
  const state = () => [ask('glGetMaterialfv', GL_FRONT, GL_DIFFUSE), ask('glGetMaterialfv', GL_BACK, GL_EMISSION)];
  const steps = {
    before: () => glColor4f(0.1, 0.2, 0.3, 0.4),
    enabled: () => glEnable(GL_COLOR_MATERIAL),
    coloured: () => glColor4f(0.5, 0.6, 2, 0.8),
    overruled: () => glMaterialfv(GL_FRONT, GL_DIFFUSE, RED),
    moved: () => glColorMaterial(GL_BACK, GL_EMISSION),
    recoloured: () => glColor4fv(YELLOW),
    disabled: () => glDisable(GL_COLOR_MATERIAL),
    after: () => glColor4fv(BLUE),
  };
  return trace(steps, state);
});

scene('the back material shades only back faces, and only under two-sided lighting', () =>
  litSquares(product([0, 1], constants('CCW CW'), constants('SMOOTH FLAT')), 8, ([twoSided, front, shading], index) => {
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, twoSided);
    glFrontFace(front);
    glShadeModel(shading);
    bothFaces();
    glNormal3f(0, 0, 1);
    glPointSize(4);
    block(GL_POINTS, [[4, 12]]);
    block(GL_LINES, [
      [8, 20.5],
      [0, 20.5],
    ]);
    return [read(index * 8, 0)[3], read(index * 8, 4)[3]];
  }),
);

scene('a material set inside a block applies from the next vertex', () => {
  litSquares(constants('EMISSION AMBIENT DIFFUSE SPECULAR AMBIENT_AND_DIFFUSE SHININESS'), 20, (name) => {
    glNormal3f(0, 0.6, 0.8);
    glMaterialfv(GL_FRONT, GL_EMISSION, [0, 0, 0, 1]);
    block(GL_TRIANGLE_FAN, corners(0, 0, 20), (index) =>
      glMaterialfv(GL_FRONT, name, name === GL_SHININESS ? [index * 4 + 1] : [RED, GREEN, BLUE, WHITE][index]),
    );
  });
  return ask('glGetMaterialfv', GL_FRONT, GL_SHININESS);
});

scene('3,000 materials in one block', { width: 60, height: 50 }, () => {
  glEnable(GL_LIGHTING);
  windowSpace();
  const points = product(range(60), range(50)).map(([x, y]) => [x + 0.5, y + 0.5]);
  block(GL_POINTS, points, (index) =>
    glMaterialfv(GL_FRONT, GL_EMISSION, [(index % 50) / 50, index / 3000, index & 1, 1]),
  );
});

const MATERIAL = 'AMBIENT DIFFUSE SPECULAR EMISSION SHININESS COLOR_INDEXES';
const LIGHT = `AMBIENT DIFFUSE SPECULAR POSITION SPOT_DIRECTION SPOT_EXPONENT SPOT_CUTOFF CONSTANT_ATTENUATION
  LINEAR_ATTENUATION QUADRATIC_ATTENUATION`;

scene('initial materials and lights', () => ({
  ...each('FRONT BACK', (face) => each(MATERIAL, (name) => ask('glGetMaterialfv', face, name))),
  ...each('LIGHT0 LIGHT1 LIGHT7', (which) => each(LIGHT, (name) => ask('glGetLightfv', which, name))),
}));

scene('materials are kept unclamped, in every form', () => {
  glMaterialiv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, [2 ** 31 - 1, -(2 ** 31), 2 ** 30, 0]);
  glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, [2, -3, 0.5, 9]);
  glMaterialiv(GL_BACK, GL_COLOR_INDEXES, [3, 40, 500]);
  glMaterialfv(GL_FRONT, GL_COLOR_INDEXES, [1.25, 2.75, 3]);
  glMateriali(GL_FRONT, GL_SHININESS, 128);
  glMaterialf(GL_BACK, GL_SHININESS, 7.75);
  return {
    ...each('FRONT BACK', (face) => each(MATERIAL, (name) => ask('glGetMaterialfv', face, name))),
    color: ask('glGetMaterialiv', GL_BACK, GL_AMBIENT)
      .slice(0, 3)
      .map((value) => value / 2 ** 31),
    indexes: ask('glGetMaterialiv', GL_FRONT, GL_COLOR_INDEXES),
    shininess: ask('glGetMaterialiv', GL_BACK, GL_SHININESS),
  };
});

scene('lights are kept in eye coordinates, in every form', () => {
  glTranslatef(1, 2, 3);
  glScalef(2, 3, -4);
  glLightiv(GL_LIGHT2, GL_POSITION, [1, 2, 3, 2]);
  glLightiv(GL_LIGHT2, GL_SPOT_DIRECTION, [3, 2, 1]);
  glLightiv(GL_LIGHT2, GL_DIFFUSE, [2 ** 31 - 1, -(2 ** 31), 2 ** 30, 0]);
  glLighti(GL_LIGHT2, GL_SPOT_CUTOFF, 90);
  glLightf(GL_LIGHT2, GL_LINEAR_ATTENUATION, 0.25);
  glLoadIdentity();
  return {
    ...each(LIGHT, (name) => ask('glGetLightfv', GL_LIGHT2, name)),
    whole: ask('glGetLightiv', GL_LIGHT2, GL_POSITION),
  };
});

scene('the secondary colour is added after texturing, when the colour sum is on', () => {
  noiseTexture(2);
  glColor3f(0.5, 0.5, 0.5);
  grid(product([glDisable, glEnable], constants('SMOOTH FLAT')), 32, ([turn, shading]) => {
    turn(GL_COLOR_SUM);
    glShadeModel(shading);
    block(GL_TRIANGLE_FAN, corners(0, 0, 32), (index) => glSecondaryColor3fv([RED, GREEN, BLUE, [2, -1, 0.3]][index]));
  });
});

addShuffledScenes('lighting', [
  toggle('COLOR_MATERIAL'),
  toggle('LIGHT1'),
  (seed) => (seed % 4 ? glEnable : glDisable)(GL_LIGHTING),
  (seed) =>
    glMaterialfv(
      oneOf('FRONT BACK FRONT_AND_BACK', seed),
      GL_EMISSION,
      shade(seed).map((value) => value / 2),
    ),
  (seed) => glMaterialfv(GL_FRONT_AND_BACK, GL_AMBIENT, shade(seed)),
  (seed) => glLightfv(GL_LIGHT1, GL_DIFFUSE, shade(seed)),
  (seed) => glLightfv(GL_LIGHT1, GL_POSITION, [...shade(seed).slice(0, 3), 0]),
  (seed) => glLightModelfv(GL_LIGHT_MODEL_AMBIENT, shade(seed)),
  (seed) => glNormal3fv(shade(seed).slice(0, 3)),
]);
