// A light or a material with huge values gives what the equation of section 2.14.1 says, and spoils no other term.
import { expectNear, test } from '../browsers/fixtures.js';

/** A C program that passes three floats for a position leaves such a w. */
const STRAY = 4e-39;
/** It is infinite as a float. */
const HUGE = 1e39;

// Light 0 alone gives 0.4 in each channel. Light 1 is dark unless a case says otherwise, and the material is white.
const CASES = {
  'a tiny w puts a light far off in its direction': [
    { light: { POSITION: [0, 4, 3, STRAY], DIFFUSE: [0.5, 0, 0, 1] } },
    [0.7, 0.4, 0.4],
  ],
  'a tiny negative w puts it on the other side': [
    { light: { POSITION: [0, 4, -3, -STRAY], DIFFUSE: [0.5, 0, 0, 1] } },
    [0.7, 0.4, 0.4],
  ],
  'a far light fades by its true distance': [
    { light: { POSITION: [0, 0, 1e10, 1e-20], DIFFUSE: [1, 0, 0, 1], LINEAR_ATTENUATION: [3e-30] } },
    [0.65, 0.4, 0.4],
  ],
  'a far spotlight still aims': [
    { light: { POSITION: [0, 0, 1, STRAY], DIFFUSE: [0.5, 0, 0, 1], SPOT_CUTOFF: [10] } },
    [0.9, 0.4, 0.4],
  ],
  'a light with no attenuation at all is bright only in its own colours': [
    { light: { POSITION: [0, 0, 1, 1], DIFFUSE: [0.5, 0, 0, 1], CONSTANT_ATTENUATION: [0] } },
    [1, 0.4, 0.4],
  ],
  'a huge light that fades as much is ordinary': [
    { light: { POSITION: [0, 0, 1e12, 1], DIFFUSE: [2e23, 0, 0, 1], QUADRATIC_ATTENUATION: [1] } },
    [0.6, 0.4, 0.4],
  ],
  'an infinite light behind the surface adds nothing': [
    { light: { POSITION: [0, 0, -1, 0], DIFFUSE: [HUGE, HUGE, HUGE, 1], SPECULAR: [HUGE, HUGE, HUGE, 1] } },
    [0.4, 0.4, 0.4],
  ],
  'an infinite ambient light adds nothing to a material with no ambient': [
    { light: { AMBIENT: [HUGE, HUGE, HUGE, 1] }, material: { AMBIENT: [1, 0, 0, 1] } },
    [1, 0.4, 0.4],
  ],
  'an infinite direction is still a direction': [
    { light: { POSITION: [0, 0, 3e38, 0], DIFFUSE: [0.5, 0, 0, 1] }, scale: 10 },
    [0.9, 0.4, 0.4],
  ],
  'an infinite material adds nothing where no light has its kind of colour': [
    { material: { AMBIENT: [HUGE, HUGE, HUGE, 1], SPECULAR: [HUGE, HUGE, HUGE, 1] } },
    [0.4, 0.4, 0.4],
  ],
};

for (const [title, [input, expected]] of Object.entries(CASES)) {
  test(title, async ({ stage }) => {
    const colors = await stage.run({ width: 1, height: 1, input }, ({ light = {}, material = {}, scale = 1 }) => {
      constants('LIGHTING LIGHT0 LIGHT1').forEach((name) => glEnable(name));
      glLightModelfv(GL_LIGHT_MODEL_AMBIENT, [0, 0, 0, 1]);
      glLightfv(GL_LIGHT0, GL_DIFFUSE, [0.4, 0.4, 0.4, 1]);
      glLightfv(GL_LIGHT0, GL_SPECULAR, [0, 0, 0, 1]);
      glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, WHITE);
      glScalef(scale, scale, scale);
      for (const name in light) glLightfv(GL_LIGHT1, constant(name), light[name]);
      for (const name in material) glMaterialfv(GL_FRONT, constant(name), material[name]);
      glLoadIdentity();
      glRecti(-1, -1, 1, 1);
      glRasterPos2i(0, 0);
      return { gpu: read(0, 0), cpu: floats(GL_CURRENT_RASTER_COLOR).map((value) => value * 255) };
    });
    const bytes = [...expected, 1].map((value) => value * 255);
    expectNear(colors, { gpu: bytes, cpu: bytes });
  });
}
