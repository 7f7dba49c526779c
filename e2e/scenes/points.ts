// Aliased points and sprites. Smooth ones are in specification/points.spec.ts.
import { scene } from '../harness/scene.js';
import {
  ask,
  block,
  constants,
  each,
  floats,
  grid,
  noiseTexture,
  product,
  rainbow,
  range,
  readFloats,
  windowSpace,
} from '../harness/tools.js';

scene('aliased points of every small size, at every subpixel place', { width: 160, height: 160 }, () => {
  grid(product([0.2, 1, 1.4, 1.6, 2, 3, 4, 5.4, 8, 9], range(10)), 16, ([size, step], index) => {
    glPointSize(size);
    rainbow(index);
    block(GL_POINTS, [[7.05 + step * 0.1, 7.95 - step * 0.1]]);
  });
});

scene('every fragment of a point carries the data of its vertex', () => {
  noiseTexture();
  glEnable(GL_DEPTH_TEST);
  windowSpace();
  glPointSize(20);
  block(
    GL_POINTS,
    [
      [16, 16, 0.5],
      [28, 28, 0],
    ],
    (index) => glTexCoord2f(0.1 + index / 2, 0.4),
  );
  return readFloats(GL_DEPTH_COMPONENT, 6, 6, 2);
});

scene('point size falls with distance, between its limits', () => {
  glMatrixMode(GL_PROJECTION);
  glOrtho(-32, 32, -32, 32, 0, 1000);
  glMatrixMode(GL_MODELVIEW);
  glPointSize(12);
  glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, [0, 0, 1e-4]);
  const row = (y: number) =>
    block(GL_POINTS, [
      [-22, y, -97],
      [-4, y, -200],
      [8, y, -300],
      [20, y, -600],
    ]);
  row(-20);
  glPointParameterf(GL_POINT_SIZE_MIN, 4);
  glPointParameteri(GL_POINT_SIZE_MAX, 8);
  row(0);
  glPointParameteriv(GL_POINT_DISTANCE_ATTENUATION, [4, 0, 0]);
  glPointParameterf(GL_POINT_FADE_THRESHOLD_SIZE, 3);
  row(20);
  return each('POINT_SIZE POINT_SIZE_MIN POINT_SIZE_MAX POINT_DISTANCE_ATTENUATION POINT_FADE_THRESHOLD_SIZE', floats);
});

scene('point sprites, from either origin and for each unit', () => {
  noiseTexture(4, 1);
  glActiveTexture(GL_TEXTURE1);
  noiseTexture(2, 2);
  glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_DECAL);
  glPointSize(16);
  grid(product([glEnable, glDisable], constants('UPPER_LEFT LOWER_LEFT'), [1, 2]), 20, ([turn, origin, units]) => {
    turn(GL_POINT_SPRITE);
    glPointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, origin);
    for (const unit of range(2)) {
      glActiveTexture(GL_TEXTURE0 + unit);
      glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, (units >> unit) & 1);
      glMultiTexCoord2f(GL_TEXTURE0 + unit, 0.3, 0.3);
    }
    block(GL_POINTS, [[10, 10]]);
  });
  return ask('glGetTexEnviv', GL_POINT_SPRITE, GL_COORD_REPLACE);
});
