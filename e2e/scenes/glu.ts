// GLU on the real core. The tests in src/glu go further, with both GLUs on Mesa.
import { scene, SLANTED_EDGES } from '../harness/scene.js';
import { compile, floats, integers, noise, product, range, readFloats, square } from '../harness/tools.js';

const LARGE = { glu: true, width: 128, height: 128, edges: SLANTED_EDGES };
const BEZIER = [0, 0, 0, 0, 1, 1, 1, 1];
const HILL = product(range(4), range(4)).flatMap(([i, j]) => [i / 2 - 0.75, j / 2 - 0.75, i % 3 && j % 3 ? 0.7 : -0.2]);

function camera() {
  glMatrixMode(GL_PROJECTION);
  gluPerspective(40, 1, 1, 10);
  glMatrixMode(GL_MODELVIEW);
  gluLookAt(0.8, -2, 2.4, 0, 0, 0, 0, 0, 1);
  glEnable(GL_DEPTH_TEST);
}

function light() {
  glEnable(GL_LIGHTING);
  glEnable(GL_LIGHT0);
}

/** Calls `draw` for each item, in its own square of a picture that has `across` by `across` of them. */
function tiles(items, across: number, draw) {
  const size = integers(GL_VIEWPORT)[2] / across;
  items.forEach((item, at) => {
    glViewport((at % across) * size, Math.floor(at / across) * size, size, size);
    draw(item);
  });
}

function nurbsWith(...properties) {
  const nurb = gluNewNurbsRenderer();
  for (const [name, value] of properties) gluNurbsProperty(nurb, name, value);
  return nurb;
}

function hill(nurb, trims?) {
  gluBeginSurface(nurb);
  gluNurbsSurface(nurb, 8, BEZIER, 8, BEZIER, 12, 3, HILL, 4, 4, GL_MAP2_VERTEX_3);
  trims?.();
  gluEndSurface(nurb);
}

scene('filled quadrics with smooth and flat normals', LARGE, () => {
  camera();
  light();
  const quad = gluNewQuadric();
  const shapes = [
    () => gluSphere(quad, 0.9, 12, 8),
    () => gluCylinder(quad, 0.9, 0.3, 0.8, 10, 2),
    () => gluPartialDisk(quad, 0.3, 1, 8, 2, 20, 270),
  ];
  const styles = [
    [GLU_SMOOTH, GLU_OUTSIDE],
    [GLU_FLAT, GLU_OUTSIDE],
    [GLU_SMOOTH, GLU_INSIDE],
  ];
  glViewport(0, 0, 126, 126);
  glEnable(GL_CULL_FACE);
  tiles(product(styles, shapes), 3, ([[normals, orientation], draw]) => {
    glShadeModel(normals === GLU_FLAT ? GL_FLAT : GL_SMOOTH);
    gluQuadricNormals(quad, normals);
    gluQuadricOrientation(quad, orientation);
    draw();
  });
});

scene('quadrics as lines and points', LARGE, () => {
  camera();
  const quad = gluNewQuadric();
  tiles([GLU_LINE, GLU_SILHOUETTE, GLU_POINT], 2, (style) => {
    gluQuadricDrawStyle(quad, style);
    gluDisk(quad, 0.6, 1, 7, 2);
    gluCylinder(quad, 0.4, 0.2, 0.9, 5, 2);
  });
});

scene('every mipmap of an image whose size is no power of two', { glu: true }, () => {
  const status = gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGBA8, 13, 19, GL_RGBA, GL_UNSIGNED_BYTE, noise(13 * 19 * 4));
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  glEnable(GL_TEXTURE_2D);
  gluOrtho2D(0, 64, 0, 64);
  for (const size of [16, 8, 4, 2, 1]) square(2 * size, 0, size);
  return status;
});

scene(
  'mipmaps in one and three dimensions, and a scaled image',
  { glu: true, epsilon: [1, 'An average of bytes may be rounded either way'] },
  () => {
    gluBuild1DMipmaps(GL_TEXTURE_1D, GL_RGBA8, 7, GL_RGBA, GL_UNSIGNED_BYTE, noise(28));
    gluBuild3DMipmapLevels(GL_TEXTURE_3D, GL_RGBA8, 4, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE, 0, 0, 2, noise(256));
    const [line, cube, scaled] = range(3).map(() => new Uint8Array(32));
    glGetTexImage(GL_TEXTURE_1D, 1, GL_RGBA, GL_UNSIGNED_BYTE, line);
    glGetTexImage(GL_TEXTURE_3D, 1, GL_RGBA, GL_UNSIGNED_BYTE, cube);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 1);
    gluScaleImage(GL_RGB, 5, 4, GL_UNSIGNED_BYTE, noise(80), 3, 2, GL_UNSIGNED_BYTE, scaled);
    return { line, cube, scaled };
  },
);

scene("a star, tessellated into GL's own functions", LARGE, () => {
  const tess = gluNewTess();
  gluTessCallback(tess, GLU_TESS_BEGIN, glBegin);
  gluTessCallback(tess, GLU_TESS_VERTEX, glVertex3dv);
  gluTessCallback(tess, GLU_TESS_END, glEnd);
  gluTessCallback(tess, GLU_TESS_COMBINE, (coords, _data, _weight, outData) => (outData[0] = coords));
  tiles(
    [GLU_TESS_WINDING_ODD, GLU_TESS_WINDING_NONZERO, GLU_TESS_WINDING_ABS_GEQ_TWO, GLU_TESS_WINDING_POSITIVE],
    2,
    (rule) => {
      gluTessProperty(tess, GLU_TESS_WINDING_RULE, rule);
      if (rule === GLU_TESS_WINDING_POSITIVE) {
        gluTessCallback(tess, GLU_TESS_EDGE_FLAG, glEdgeFlag);
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
      }
      gluBeginPolygon(tess);
      for (const point of range(5).map((i) => [
        0.9 * Math.sin(0.8 * Math.PI * i + 0.1),
        0.9 * Math.cos(0.8 * Math.PI * i + 0.1),
        0,
      ])) {
        gluTessVertex(tess, point, point);
      }
      gluEndPolygon(tess);
    },
  );
});

scene('a NURBS surface in a display list', LARGE, () => {
  camera();
  light();
  const nurb = nurbsWith([GLU_SAMPLING_TOLERANCE, 8]);
  glCallList(compile(() => (glEnable(GL_AUTO_NORMAL), hill(nurb))));
  return glIsEnabled(GL_MAP2_VERTEX_3);
});

scene('a trimmed NURBS surface', LARGE, () => {
  camera();
  light();
  glEnable(GL_AUTO_NORMAL);
  const nurb = nurbsWith([GLU_SAMPLING_TOLERANCE, 4]);
  const circle = range(41).flatMap((i) => [Math.cos, Math.sin].map((wave) => 0.5 + 0.48 * wave((i * Math.PI) / 20)));
  hill(nurb, () => {
    gluBeginTrim(nurb);
    gluPwlCurve(nurb, 41, circle, 2, GLU_MAP1_TRIM_2);
    gluEndTrim(nurb);
    gluBeginTrim(nurb);
    gluNurbsCurve(nurb, 8, BEZIER, 2, [0.5, 0.2, 0, 0.8, 1, 0.8, 0.5, 0.2], 4, GLU_MAP1_TRIM_2);
    gluEndTrim(nurb);
  });
});

scene('NURBS outlines and a curve', LARGE, () => {
  camera();
  const byDomain = [
    [GLU_SAMPLING_METHOD, GLU_DOMAIN_DISTANCE],
    [GLU_U_STEP, 4],
    [GLU_V_STEP, 3],
  ];
  tiles(
    [
      () => hill(nurbsWith(...byDomain, [GLU_DISPLAY_MODE, GLU_OUTLINE_POLYGON])),
      () => hill(nurbsWith([GLU_DISPLAY_MODE, GLU_OUTLINE_PATCH])),
      () => gluNurbsCurve(nurbsWith([GLU_SAMPLING_TOLERANCE, 5]), 12, range(12), 6, HILL, 4, GL_MAP1_VERTEX_3),
    ],
    2,
    (draw) => draw(),
  );
  return integers(GL_POLYGON_MODE);
});

scene(
  'picking and unprojecting',
  {
    glu: true,
    edges: SLANTED_EDGES,
    epsilon: [1e-3, 'It unprojects a depth that each rasteriser interpolated in its own precision'],
  },
  () => {
    const viewport = integers(GL_VIEWPORT);
    const drawSquares = () => range(3).forEach((name) => (glLoadName(name), square(name - 1.4, -0.4, 0.8)));
    camera();
    drawSquares();
    const point = [[0], [0], [0]];
    const [depth] = readFloats(GL_DEPTH_COMPONENT, 34, 30);
    gluUnProject(34.5, 30.5, depth, floats(GL_MODELVIEW_MATRIX), floats(GL_PROJECTION_MATRIX), viewport, ...point);

    const hits = new Uint32Array(16);
    glSelectBuffer(hits.length, hits);
    glRenderMode(GL_SELECT);
    glPushName(9);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPickMatrix(56, 24, 3, 3, viewport);
    gluPerspective(40, 1, 1, 10);
    drawSquares();
    return { point, count: glRenderMode(GL_RENDER), name: hits[3] };
  },
);
