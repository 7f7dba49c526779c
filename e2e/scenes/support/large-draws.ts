// Large draws must obey every rule that small ones do.
import { LINE_ENDS, scene } from '../../harness/scene.js';
import { constants, corners, grid, noiseTexture } from '../../harness/tools.js';

/** Vertices that draw nothing, being out of view, and make a draw large. A multiple of 2, 3 and 4. */
const PADDING = 24_000;
const OUT_OF_VIEW = [-500, -500, 0];

/** Fills the arrays with some vertices and then the padding, by way of `store`. */
export function setPaddedArrays(vertices: number[][], store = (data) => data) {
  const rows = [...vertices, ...Array(PADDING).fill(OUT_OF_VIEW)];
  glVertexPointer(3, GL_DOUBLE, 0, store(Float64Array.from(rows.flat())));
  glColorPointer(
    3,
    GL_UNSIGNED_SHORT,
    0,
    store(Uint16Array.from(rows.flatMap(([x, y]) => [x * 4000, y * 4000, 40_000]))),
  );
  glNormalPointer(GL_BYTE, 0, store(Int8Array.from(rows.flatMap((_, at) => [0, 60, at < 4 ? 100 : -100]))));
  glTexCoordPointer(2, GL_FLOAT, 0, store(Float32Array.from(rows.flatMap(([x, y]) => [x / 16, y / 16]))));
  constants('VERTEX_ARRAY COLOR_ARRAY NORMAL_ARRAY TEXTURE_COORD_ARRAY').forEach((name) => glEnableClientState(name));
  return rows.length;
}

const enable = (names: string) => constants(names).forEach((name) => glEnable(name));
const outlined = (mode: number) => {
  glPolygonMode(GL_BACK, mode);
  glTranslatef(0.5, 0.5, 0);
  glPointSize(3);
  glShadeModel(GL_FLAT);
};

function inEach(states, draw) {
  grid(states, 16, (enter) => {
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    enter();
    draw();
    glPopAttrib();
  });
}

/** Adds the scenes for one source of vertices. `prepare(mode, vertices)` returns what draws them. */
export function addLargeDrawScenes(source: string, prepare) {
  scene(`large ${source} of quads, in many states`, { height: 48 }, () => {
    const states = [
      () => {},
      () => glShadeModel(GL_FLAT),
      () => enable('CULL_FACE'),
      () => enable('LIGHTING LIGHT0'),
      () => {
        enable('LIGHTING LIGHT0 COLOR_MATERIAL NORMALIZE');
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
      },
      () => noiseTexture(),
      () => {
        noiseTexture();
        enable('TEXTURE_GEN_T');
        glTexGenfv(GL_T, GL_EYE_PLANE, [0.125, 0, 0, 0]);
      },
      () => {
        enable('CLIP_PLANE1');
        glClipPlane(GL_CLIP_PLANE1, [1, 0, 0, -6]);
      },
      () => {
        outlined(GL_POINT);
        enable('CULL_FACE');
        glCullFace(GL_FRONT);
      },
      () => {
        enable('COLOR_LOGIC_OP');
        glLogicOp(GL_COPY_INVERTED);
      },
    ];
    inEach(states, prepare(GL_QUADS, [...corners(2, 2, 12, 4), ...corners(2, 9, 12, 4).toReversed()]));
  });

  scene(
    `large ${source} of lines and points, in many states`,
    {
      height: 32,
      edges: LINE_ENDS,
      strays: [1, 'The pixel by which a lone line ends early has no neighbour to match'],
    },
    () => {
      const vertices = corners(3.5, 3.5, 9);
      const states = [
        () => {},
        () => glLineWidth(5),
        () => {
          glShadeModel(GL_FLAT);
          glLineWidth(3);
        },
        () => {
          enable('LINE_STIPPLE');
          glLineStipple(1, 0x000f);
        },
      ];
      const lines = prepare(GL_LINES, vertices);
      inEach(states, lines);
      const points = prepare(GL_POINTS, vertices);
      glViewport(0, 16, 64, 16);
      glMatrixMode(GL_PROJECTION);
      glLoadIdentity();
      glOrtho(0, 64, 0, 16, -1, 1);
      glMatrixMode(GL_MODELVIEW);
      glLoadIdentity();
      for (const size of [1, 3, 5]) {
        glPointSize(size);
        points();
        glTranslatef(16, 0, 0);
      }
    },
  );
}
