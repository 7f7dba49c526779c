// Facing, polygon modes, stipples and offset.
import { LINE_ENDS, scene, SLANTED_EDGES } from '../harness/scene.js';
import {
  block,
  BLUE,
  constant,
  constants,
  corners,
  GREEN,
  grid,
  integers,
  noise,
  outlineFor,
  perspective,
  product,
  rainbow,
  RED,
  windowSpace,
  words,
  YELLOW,
} from '../harness/tools.js';

const POLYGONS = 'TRIANGLES TRIANGLE_STRIP TRIANGLE_FAN QUADS QUAD_STRIP POLYGON';

for (const mode of words('POINT LINE')) {
  scene(`polygons in ${mode} mode, with and without edge flags`, { width: 192 }, () => {
    glPolygonMode(GL_FRONT_AND_BACK, constant(mode));
    glPointSize(3);
    // Mesa wrongly applies edge flags to strips and fans.
    const cases = [...product([false], constants(POLYGONS)), ...product([true], constants('TRIANGLES QUADS POLYGON'))];
    grid(cases, 32, ([flagged, kind]) =>
      block(kind, outlineFor(kind), (index) => glEdgeFlag(!flagged || index % 3 !== 1)),
    );
  });
}

scene(
  'each face has its own polygon mode, and culling comes first',
  { width: 96, height: 96, edges: LINE_ENDS },
  () => {
    const modes = constants('POINT LINE FILL');
    glPointSize(3);
    grid(product([0, GL_FRONT, GL_BACK], modes, modes), 16, ([culled, front, back]) => {
      (culled ? glEnable : glDisable)(GL_CULL_FACE);
      if (culled) glCullFace(culled);
      glPolygonMode(GL_FRONT, front);
      glPolygonMode(GL_BACK, back);
      const inset = (mode: number) => (mode === GL_FILL ? 1 : 1.5);
      block(GL_QUADS, corners(inset(front), inset(front), 12, 4));
      block(GL_QUADS, corners(inset(back), 8 + inset(back), 12, 4).toReversed());
    });
    return integers(GL_POLYGON_MODE);
  },
);

scene("outlines and corners take their own face's material", () => {
  glEnable(GL_LIGHTING);
  glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
  glMaterialfv(GL_FRONT, GL_EMISSION, GREEN);
  glMaterialfv(GL_BACK, GL_EMISSION, RED);
  glPointSize(5);
  grid(product(constants('LINE POINT'), constants('CCW CW')), 32, ([mode, front]) => {
    glPolygonMode(GL_FRONT_AND_BACK, mode);
    glFrontFace(front);
    glRectf(4.5, 4.5, 26.5, 26.5);
  });
});

scene("a flat outline has its polygon's colour", { width: 128 }, () => {
  glShadeModel(GL_FLAT);
  glPointSize(5);
  grid(product(constants('LINE POINT'), constants('QUADS POLYGON')), 32, ([mode, kind]) => {
    glPolygonMode(GL_FRONT_AND_BACK, mode);
    block(kind, corners(4.5, 4.5, 22), rainbow);
  });
});

scene('an outline that crosses the near plane still faces the right way', () => {
  perspective();
  glEnable(GL_CULL_FACE);
  glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
  for (const y of [-1.5, 1.5])
    block(GL_TRIANGLES, [
      [0, y, 6],
      [3, y, -6],
      [-3, y, -6],
    ]);
});

scene('a polygon stipple is fixed to the window, and spares points, lines and outlines', () => {
  windowSpace();
  glEnable(GL_POLYGON_STIPPLE);
  glPolygonStipple(noise(128));
  glRecti(3, 5, 60, 28);
  glPixelStorei(GL_UNPACK_LSB_FIRST, 1);
  glPolygonStipple(noise(128));
  glRecti(3, 37, 30, 60);
  glPointSize(7);
  glLineWidth(3);
  block(GL_POINTS, [[40.5, 40.5]]);
  block(GL_LINES, [
    [34.5, 50.5],
    [60.5, 50.5],
  ]);
  const mask = new Uint8Array(128);
  glGetPolygonStipple(mask);
  return mask;
});

scene('one unit of polygon offset settles a tie, and never moves true lines', () => {
  glEnable(GL_DEPTH_TEST);
  glPointSize(3);
  constants('POLYGON_OFFSET_FILL POLYGON_OFFSET_LINE POLYGON_OFFSET_POINT').forEach((name) => glEnable(name));
  grid(product([-1, 1], constants('FILL LINE POINT')), 20, ([units, mode]) => {
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    glPolygonOffset(0, 0);
    glColor4fv(BLUE);
    glRecti(0, 0, 19, 19);
    glPolygonMode(GL_FRONT_AND_BACK, mode);
    glPolygonOffset(0, units);
    glColor4fv(YELLOW);
    const inset = mode === GL_FILL ? 3 : 3.5;
    block(GL_QUADS, corners(inset, inset, 10));
    glLineWidth(3);
    block(GL_LINES, [
      [1, 16.5],
      [18, 16.5],
    ]);
    glLineWidth(1);
  });
});

scene('a clipped flat polygon keeps the colour of a vertex that was cut off', { edges: SLANTED_EDGES }, () => {
  perspective();
  glShadeModel(GL_FLAT);
  glEnable(GL_CLIP_PLANE0);
  glClipPlane(GL_CLIP_PLANE0, [-1, 0, 0, 1]);
  block(
    GL_TRIANGLES,
    [
      [-2, -1, -4],
      [0, -3, -4],
      [0, -1, 3],
      [-2, 1, -4],
      [-2, 3, -4],
      [5, 2, -4],
    ],
    rainbow,
  );
  glLineWidth(3);
  block(
    GL_LINES,
    [
      [-3, 0, -4],
      [9, 0, -4],
    ],
    rainbow,
  );
});

scene('outlines are widened and stippled', () => {
  windowSpace();
  glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
  glLineWidth(3);
  glEnable(GL_LINE_STIPPLE);
  glLineStipple(1, 0x0fff);
  // Every side is a whole number of patterns long, so it does not matter which comes first.
  glRectf(8.5, 8.5, 56.5, 40.5);
});

scene('the winding can change between flat, two-sided and culled polygons, direct or listed', () => {
  windowSpace();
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
