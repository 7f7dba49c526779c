// The largest programs that gl1x makes. The function travels to the page as text, so it uses only the harness's globals.
import { block, constants, corners, filter, noise, range, windowSpace } from '../harness/tools.js';

/** Turns on all at once: 8 lights on two sides, 8 units with generated coordinates, 6 clip planes, fog and stipple. */
export function drawWithEverything(mode: string) {
  windowSpace();
  for (const at of range(8)) {
    const light = GL_LIGHT0 + at;
    const color = [...noise(3, at + 1)].map((byte) => byte / 1000);
    glEnable(light);
    for (const name of constants('DIFFUSE SPECULAR')) glLightfv(light, name, [...color, 1]);
    glLightfv(light, GL_POSITION, [at * 8, 32, at % 2 ? 60 : -60, 1]);
    glLightfv(light, GL_SPOT_DIRECTION, [0, 0, at % 2 ? -1 : 1]);
    glLightf(light, GL_SPOT_CUTOFF, 80);
    glLightf(light, GL_SPOT_EXPONENT, 1);
    glLightf(light, GL_LINEAR_ATTENUATION, 0.002);

    glActiveTexture(GL_TEXTURE0 + at);
    glBindTexture(GL_TEXTURE_2D, at + 1);
    const texels = noise(16, at + 1).map((byte) => 215 + byte / 7);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    filter(GL_LINEAR);
    // This wrap mode has the shader do the filtering, which takes the most uniforms.
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [1, 0.9, 0.8, 1]);
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
    glTexGenfv(GL_S, GL_OBJECT_PLANE, [1 / 64, 0, 0, 0]);
    glTexGenfv(GL_T, GL_EYE_PLANE, [0, 1 / 64, 0, at / 8]);
    for (const name of constants('TEXTURE_2D TEXTURE_GEN_S TEXTURE_GEN_T')) glEnable(name);
    glMatrixMode(GL_TEXTURE);
    glScalef(1 + at / 8, 1, 1);
    glMatrixMode(GL_MODELVIEW);
  }
  const planes = [1, -1].flatMap((way) => [
    [way, 0, 0, 28 - 32 * way],
    [0, way, 0, 28 - 32 * way],
    [0, 0, way, 0.9],
  ]);
  planes.forEach((plane, at) => {
    glClipPlane(GL_CLIP_PLANE0 + at, plane);
    glEnable(GL_CLIP_PLANE0 + at);
  });
  for (const name of constants('LIGHT_MODEL_TWO_SIDE LIGHT_MODEL_LOCAL_VIEWER')) glLightModeli(name, 1);
  glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
  glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, [1, 1, 1, 1]);
  glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 3);
  glColorMaterial(GL_FRONT, GL_EMISSION);
  glFogfv(GL_FOG_COLOR, [0, 0, 1, 1]);
  glPolygonStipple(noise(128).map((byte) => byte | 0xee));
  glAlphaFunc(GL_GREATER, 0.01);
  for (const name of constants('LIGHTING COLOR_MATERIAL NORMALIZE FOG POLYGON_STIPPLE ALPHA_TEST')) glEnable(name);
  glPointSize(mode === 'POINTS' ? 1 : 4);
  if (mode === 'LARGE_POINTS') glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, [0.25, 0, 0]);

  // Each cell has a matrix and materials of its own, and every other one shows its back.
  for (const cell of range(16)) {
    glLoadIdentity();
    glTranslatef((cell % 4) * 16, (cell >> 2) * 16, -0.2);
    glColor3f(cell / 30, 0.3, 0);
    glMaterialfv(GL_BACK, GL_AMBIENT_AND_DIFFUSE, [0.4, 1 - cell / 16, 1, 1]);
    const [a, b, c, d] = mode === 'TRIANGLES' ? corners(1, 1, 14) : corners(5.25, 5.25, 6);
    block(mode === 'TRIANGLES' ? GL_TRIANGLES : GL_POINTS, cell % 2 ? [a, b, c] : [a, d, c]);
  }
}
