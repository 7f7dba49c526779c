// Sequences that pass through the library's caches and its choices of route.
import { scene } from '../harness/scene.js';

function inPixels() {
  glMatrixMode(GL_PROJECTION);
  glOrtho(0, 64, 0, 64, -1, 1);
  glMatrixMode(GL_MODELVIEW);
}

scene('the winding can change between flat, two-sided and culled polygons, direct or listed', () => {
  inPixels();
  glShadeModel(GL_FLAT);
  glEnable(GL_LIGHTING);
  glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
  glColorMaterial(GL_FRONT, GL_EMISSION);
  glEnable(GL_COLOR_MATERIAL);
  glMaterialfv(GL_BACK, GL_EMISSION, [0, 0, 1, 1]);
  const pair = () => {
    glBegin(GL_QUADS);
    [0, 0, 6, 0, 6, 6, 0, 6, 0, 8, 0, 14, 6, 14, 6, 8].forEach((value, i, all) => {
      if (i % 2) return;
      glColor3f(1, i / 16, 0);
      glVertex2f(value, all[i + 1]);
    });
    glEnd();
  };
  glNewList(1, GL_COMPILE);
  pair();
  glEndList();
  for (let i = 0; i < 8; i++) {
    glFrontFace(i & 1 ? GL_CW : GL_CCW);
    if (i === 4) glEnable(GL_CULL_FACE);
    if (i & 2) glCallList(1);
    else pair();
    glTranslatef(8, 0, 0);
  }
});

scene('a copied face of an unfinished cube map reads back', () => {
  glClearColor(1, 0.2, 0.6, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  glCopyTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_Y, 0, GL_RGB, 0, 0, 1, 1, 0);
  const texel = new Uint8Array(4);
  glGetTexImage(GL_TEXTURE_CUBE_MAP_POSITIVE_Y, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
  return texel;
});

scene('a colour texture read as luminance gives its red', () => {
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, Uint8Array.of(100, 70, 40, 10));
  const texel = new Uint8Array(4);
  glGetTexImage(GL_TEXTURE_2D, 0, GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, texel);
  return texel;
});

scene('a texture made again under a pushed name has its parameters pushed', () => {
  glBindTexture(GL_TEXTURE_2D, 1);
  glPushAttrib(GL_TEXTURE_BIT);
  glDeleteTextures(1, Uint32Array.of(1));
  glBindTexture(GL_TEXTURE_2D, 1);
  glPopAttrib();
  glPushAttrib(GL_TEXTURE_BIT);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
  glPopAttrib();
  const wrap = new Int32Array(1);
  glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
  return wrap;
});

scene('a wall that reaches the plane of the eye keeps its colours', { edges: true }, () => {
  glMatrixMode(GL_PROJECTION);
  glFrustum(-1, 1, -1, 1, 1, 100);
  glBegin(GL_QUADS);
  glColor3f(1, 0, 0);
  glVertex3f(-1, -1, -4);
  glVertex3f(1, -1, -4);
  glColor3f(0, 0, 1);
  glVertex3f(1, -1, 0);
  glVertex3f(-1, -1, 0);
  glEnd();
});

scene('a long array of wide lines is drawn to its end', () => {
  inPixels();
  const count = 50_000;
  const ends = Float32Array.from({ length: count * 2 }, (_, i) => (i < count * 2 - 4 ? -9 : [8, 20, 40, 20][i % 4]));
  glLineWidth(4);
  glEnableClientState(GL_VERTEX_ARRAY);
  glVertexPointer(2, GL_FLOAT, 0, ends);
  glDrawArrays(GL_LINES, 0, count);
});
