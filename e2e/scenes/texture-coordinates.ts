// Generated coordinates and the texture matrix.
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
  square,
  words,
} from '../harness/tools.js';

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

scene('a dome with generated coordinates, in every mode', { width: 160, height: 32 }, () => {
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

scene('the texture matrix, with its divide at each fragment', () => {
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
