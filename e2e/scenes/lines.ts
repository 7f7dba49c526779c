// Aliased lines. Smooth ones are in specification/antialiasing.spec.ts, because Mesa does not cover by area.
import { LINE_ENDS, scene } from '../harness/scene.js';
import {
  block,
  BLUE,
  corners,
  floats,
  grid,
  noiseTexture,
  perspective,
  rainbow,
  range,
  windowSpace,
} from '../harness/tools.js';

scene('upright and level lines of every small width', { width: 128, height: 96 }, () => {
  grid([0.3, 1, 1.4, 1.6, 2, 3, 4, 5, 6, 7.4, 8, 9], 32, (width) => {
    glLineWidth(width);
    block(
      GL_LINES,
      [
        [2, 6.3],
        [28, 6.3],
        [8.7, 30],
        [8.7, 14],
      ],
      rainbow,
    );
  });
  return floats(GL_LINE_WIDTH);
});

scene('a line leaves out its last pixel, so a strip draws none twice', () => {
  windowSpace();
  glEnable(GL_BLEND);
  glBlendFunc(GL_ONE, GL_ONE);
  glColor3ub(100, 100, 100);
  block(GL_LINE_LOOP, corners(4.5, 4.5, 20));
  block(GL_LINE_STRIP, corners(34.5, 4.5, 20));
  block(GL_LINES, corners(4.5, 34.5, 20));
  block(GL_LINES, [
    [40.5, 40.5],
    [50.5, 50.5],
    [60.5, 60.5],
    [60.5, 60.5],
  ]);
});

for (const width of [1, 5]) {
  scene(`lines of width ${width} in every direction`, { width: 96, height: 96 }, () => {
    windowSpace();
    glTranslatef(48.2, 48.3, 0);
    glLineWidth(width);
    for (const step of range(16)) {
      glRotatef(22.7, 0, 0, 1);
      rainbow(step);
      block(GL_LINES, [
        [20, 0],
        [44, 0],
      ]);
    }
  });
}

scene('wide lines are clipped before they are widened', () => {
  perspective();
  glLineWidth(5);
  block(GL_LINES, [
    [0.3, -0.5, 5],
    [0.3, -0.5, -10],
    [-3, 3, -6],
    [-30, 12, -60],
    [0, 0, 3],
    [1, 1, 5],
  ]);
});

scene('a stipple counts pixels, not length or depth', { edges: LINE_ENDS }, () => {
  perspective();
  glEnable(GL_LINE_STIPPLE);
  glLineStipple(2, 0x0f0f);
  block(GL_LINES, [
    [-1.9, -1.9, -2],
    [18, 12, -19],
  ]);
});

scene('wide lines are textured, fogged and flat shaded', () => {
  noiseTexture();
  windowSpace();
  glLineWidth(6);
  const line = (y: number) =>
    block(
      GL_LINES,
      [
        [2.5, y],
        [61.5, y],
      ],
      (index) => {
        rainbow(index);
        glTexCoord2f(index, 0.4);
      },
    );
  line(10);
  glShadeModel(GL_FLAT);
  line(30);
  glEnable(GL_FOG);
  glFogfv(GL_FOG_COLOR, BLUE);
  glTranslatef(0, 0, -0.6);
  line(50);
});

scene('a long array of wide lines is drawn to its end', () => {
  windowSpace();
  const count = 50_000;
  const ends = Float32Array.from({ length: count * 2 }, (_, i) => (i < count * 2 - 4 ? -9 : [8, 20, 40, 20][i % 4]));
  glLineWidth(4);
  glEnableClientState(GL_VERTEX_ARRAY);
  glVertexPointer(2, GL_FLOAT, 0, ends);
  glDrawArrays(GL_LINES, 0, count);
});
