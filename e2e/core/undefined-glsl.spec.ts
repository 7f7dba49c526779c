// Inputs that GL gives a meaning, and for which the plainest GLSL would have none.
import { expect, expectNear, test } from '../browsers/fixtures.js';

test('a long normal may overflow the specular power without spoiling channels that have no specular', async ({
  stage,
}) => {
  const colors = await stage.run(() => {
    constants('LIGHTING LIGHT0 LIGHT1').forEach((name) => glEnable(name));
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, [0, 0, 0, 1]);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, [0, 0, 0, 1]);
    glMaterialfv(GL_FRONT, GL_EMISSION, [0, 0.4, 0.8, 1]);
    glMaterialfv(GL_FRONT, GL_SPECULAR, RED);
    glMaterialf(GL_FRONT, GL_SHININESS, 128);
    return [4, 1000].flatMap((length) => {
      glNormal3f(0, 0, length);
      glRecti(-1, -1, 1, 1);
      glRasterPos2i(0, 0);
      return [read(0, 0), floats(GL_CURRENT_RASTER_COLOR).map((value) => value * 255)];
    });
  });
  expectNear(colors, Array(4).fill([255, 102, 204, 255]));
});

test('a sphere map takes its centre where the reflection points straight away, as in Mesa', async ({ stage }) => {
  const { texel, drawn, raster } = await stage.run(() => {
    noiseTexture(3);
    for (const name of constants('S T')) glTexGeni(name, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
    constants('TEXTURE_GEN_S TEXTURE_GEN_T').forEach((name) => glEnable(name));
    glNormal3f(1, 0, 0);
    block(GL_POINTS, [[0, 0, -1]]);
    glRasterPos3f(0, 0, -1);
    const raster = floats(GL_CURRENT_RASTER_TEXTURE_COORDS);
    return { texel: [...noise(36).subarray(16, 19)], drawn: read(32, 32).slice(0, 3), raster };
  });
  expect({ drawn, raster }).toEqual({ drawn: texel, raster: [0.5, 0.5, 0, 1] });
});

test('a point that is attenuated by nothing at the eye takes the greatest size', async ({ stage }) => {
  const covered = await stage.run(() => {
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, [0, 0, 1]);
    glPointParameterf(GL_POINT_SIZE_MAX, 6);
    block(GL_POINTS, [[0, 0]]);
    return reds(64).filter(Boolean).length;
  });
  expect(covered).toBe(36);
});

test('an alpha test that nothing passes draws nothing, and WebGL takes its shader', async ({ stage }) => {
  const result = await stage.run((_, _context, canvas) => {
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_NEVER, 0);
    glRecti(-1, -1, 1, 1);
    return { red: read(0, 0)[0], error: canvas.getContext('webgl2').getError() };
  });
  expect(result).toEqual({ red: 0, error: 0 });
});

test("a line that starts on a pixel's centre takes the texel that starts there", async ({ stage }) => {
  const { firsts, texel } = await stage.run(() => {
    noiseTexture();
    windowSpace();
    const firsts = product(range(30), [1, -1]).map(([x, way], y) => {
      const ends = [x + 0.5, 63.5].map((at) => [at, y + 0.5]);
      block(GL_LINES, ends, (end) => glTexCoord2f(end * way, 0.1));
      return read(x, y).slice(0, 3);
    });
    return { firsts, texel: [...noise(64).subarray(0, 3)] };
  });
  expect(firsts).toEqual(Array(60).fill(texel));
});
