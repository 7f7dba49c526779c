// Generated texture coordinates, against section 2.11.4.
import { expect, expectNear, test } from '../browsers/fixtures.js';

test('the raster position normalises its normal before it generates coordinates', async ({ stage }) => {
  const coordinates = await stage.run(() => {
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP);
    constants('TEXTURE_GEN_S NORMALIZE').forEach((name) => glEnable(name));
    glNormal3f(3, 4, 0);
    glRasterPos2i(0, 0);
    return floats(GL_CURRENT_RASTER_TEXTURE_COORDS);
  });
  expectNear(coordinates, [0.6, 0, 0, 1], 0);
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
