// Fog.
import { scene } from '../harness/scene.js';
import { block, constants, corners, grid, perspective, product, read } from '../harness/tools.js';

scene('fog in its three modes leaves alpha alone', () => {
  glMatrixMode(GL_PROJECTION);
  glOrtho(0, 64, 0, 64, 0, 100);
  glMatrixMode(GL_MODELVIEW);
  glEnable(GL_FOG);
  glFogfv(GL_FOG_COLOR, [0.2, 2, 0.6, 0]);
  glFogf(GL_FOG_DENSITY, 0.02);
  glFogi(GL_FOG_START, 20);
  glFogiv(GL_FOG_END, [70]);
  glColor4f(1, 0.2, 0, 0.6);
  constants('LINEAR EXP EXP2').forEach((mode, row) => {
    glFogi(GL_FOG_MODE, mode);
    block(
      GL_QUADS,
      corners(0, row * 20, 64, 18).map(([x, y]) => [x, y, -x * 1.5]),
    );
  });
  return read(60, 2)[3];
});

scene('fog coordinates', () => {
  glEnable(GL_FOG);
  glFogiv(GL_FOG_COLOR, [2 ** 31 - 1, 0, 2 ** 30, 0]);
  grid(product(constants('LINEAR EXP'), constants('FOG_COORDINATE FRAGMENT_DEPTH')), 32, ([mode, source]) => {
    glFogi(GL_FOG_MODE, mode);
    glFogi(GL_FOG_COORDINATE_SOURCE, source);
    block(GL_QUADS, corners(0, 0, 32, 32, -0.3), (index) => glFogCoordf(index % 3 ? 1.5 : 0));
  });
});

// Mesa ignores GL_NICEST; specification/fog.spec.ts tests that.
scene('with no hint, distances are taken at the vertices, even behind the eye', () => {
  perspective();
  glEnable(GL_FOG);
  glFogi(GL_FOG_MODE, GL_LINEAR);
  glFogf(GL_FOG_END, 12);
  glFogfv(GL_FOG_COLOR, [0, 0, 1, 1]);
  glColor3f(1, 1, 0);
  block(GL_QUADS, [
    [-16, -1, 16],
    [16, -1, 16],
    [16, -1, -16],
    [-16, -1, -16],
  ]);
});
