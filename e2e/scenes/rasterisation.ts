// The rules for points, lines and polygons. Smoothing is in core/smoothing.spec.ts, because Mesa does not cover by area.
import { scene } from '../harness/scene.js';
import {
  ask,
  block,
  BLUE,
  constant,
  constants,
  corners,
  each,
  floats,
  GREEN,
  grid,
  integers,
  noise,
  noiseTexture,
  outlineFor,
  perspective,
  product,
  rainbow,
  range,
  read,
  readFloats,
  RED,
  windowSpace,
  words,
  YELLOW,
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
  scene(`lines of width ${width} in every direction`, { width: 96, height: 96, edges: true }, () => {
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

scene('wide lines are clipped before they are widened', { edges: true }, () => {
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

scene('a stipple counts pixels, not length or depth', { edges: true }, () => {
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

const POLYGONS = 'TRIANGLES TRIANGLE_STRIP TRIANGLE_FAN QUADS QUAD_STRIP POLYGON';

for (const mode of words('POINT LINE')) {
  scene(`polygons in ${mode} mode, with and without edge flags`, { width: 192, edges: true }, () => {
    glPolygonMode(GL_FRONT_AND_BACK, constant(mode));
    glPointSize(3);
    // Mesa wrongly applies edge flags to strips and fans.
    const cases = [...product([false], constants(POLYGONS)), ...product([true], constants('TRIANGLES QUADS POLYGON'))];
    grid(cases, 32, ([flagged, kind]) =>
      block(kind, outlineFor(kind), (index) => glEdgeFlag(!flagged || index % 3 !== 1)),
    );
  });
}

scene('each face has its own polygon mode, and culling comes first', { width: 96, height: 96, edges: true }, () => {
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
});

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

scene('an outline that crosses the near plane still faces the right way', { edges: true }, () => {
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

scene('a clipped flat polygon keeps the colour of a vertex that was cut off', { edges: true }, () => {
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

scene('outlines are widened and stippled', { edges: true }, () => {
  windowSpace();
  glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
  glLineWidth(3);
  glEnable(GL_LINE_STIPPLE);
  glLineStipple(1, 0x0fff);
  // Every side is a whole number of patterns long, so it does not matter which comes first.
  glRectf(8.5, 8.5, 56.5, 40.5);
});
