// Selection and feedback. Polygons are triangles here, because GL may split any other as it likes.
import { scene } from '../harness/scene.js';
import {
  block,
  BLUE,
  compile,
  constants,
  corners,
  each,
  integers,
  noise,
  noiseTexture,
  perspective,
  range,
  RED,
  trace,
  windowSpace,
} from '../harness/tools.js';

const triangle = (x: number, z = 0, farZ = z) =>
  block(GL_TRIANGLES, [
    [x, 0, z],
    [x + 0.5, 0, z],
    [x, 0.5, farZ],
  ]);

/** The hit records for some drawing, with depths scaled to [0, 1]. */
function select(draw) {
  const buffer = new Uint32Array(64);
  glSelectBuffer(buffer.length, buffer);
  glRenderMode(GL_SELECT);
  glInitNames();
  glPushName(0);
  draw();
  const count = glRenderMode(GL_RENDER);
  const rest = [...buffer];
  return range(count).map(() => {
    const [length, near, far] = rest.splice(0, 3);
    return { names: rest.splice(0, length), near: near / 2 ** 32, far: far / 2 ** 32 };
  });
}

scene('hit records hold the name stack and the range of depths', () =>
  select(() => {
    glLoadName(1);
    triangle(0, -0.5, 0.25);
    triangle(0, 0.5);
    glLoadName(2);
    triangle(5);
    glLoadName(3);
    glPushName(0xfffffff0);
    block(GL_POINTS, [[0, 0, 0.1]]);
    glPopName();
    block(GL_LINES, [
      [-3, 0, -0.9],
      [3, 0, 0.9],
    ]);
    glInitNames();
    glRasterPos3f(0, 0, 0.3);
  }),
);

scene('selection clips and culls, but ignores the fragment tests', () => {
  const cases = {
    clipped: () => triangle(0, 0, -3),
    surrounding: () =>
      block(GL_TRIANGLES, [
        [-9, -9],
        [9, -9],
        [0, 9],
      ]),
    pastTheCorner: () =>
      block(GL_TRIANGLES, [
        [0.5, 2],
        [2, 0.5],
        [3, 3],
      ]),
    culled: () => {
      glEnable(GL_CULL_FACE);
      glFrontFace(GL_CW);
      triangle(0);
    },
    clipPlane: () => {
      glEnable(GL_CLIP_PLANE0);
      glClipPlane(GL_CLIP_PLANE0, [0, -1, 0, 0.25]);
      triangle(0, 0, 0.8);
    },
    scissored: () => {
      glEnable(GL_SCISSOR_TEST);
      glScissor(0, 0, 0, 0);
      triangle(0);
    },
    depthRange: () => {
      glDepthRange(0.5, 0.75);
      triangle(0, -1, 1);
    },
    widePoint: () => {
      glPointSize(50);
      block(GL_POINTS, [[1.05, 0]]);
    },
    list: () => glCallList(list),
    array: () => {
      glEnableClientState(GL_VERTEX_ARRAY);
      glVertexPointer(3, GL_FLOAT, 0, Float32Array.from(range(3000).flatMap(() => corners(0, 0, 1, 1, 0.2).flat())));
      glDrawArrays(GL_QUADS, 0, 12_000);
    },
  };
  const list = compile(() => {
    glLoadName(8);
    for (let count = 0; count < 4000; count++) triangle(0, 0.4);
  });
  return Object.fromEntries(
    Object.entries(cases).map(([name, draw]) => {
      glPushAttrib(GL_ALL_ATTRIB_BITS);
      const hits = select(draw);
      glPopAttrib();
      return [name, hits];
    }),
  );
});

scene('a full selection buffer keeps what fitted', () =>
  [8, 5].map((size) => {
    const buffer = new Uint32Array(10).fill(99);
    glSelectBuffer(size, buffer);
    glRenderMode(GL_SELECT);
    for (const name of [4, 5]) {
      glInitNames();
      glPushName(name);
      triangle(0, -1);
    }
    return [glRenderMode(GL_RENDER), buffer];
  }),
);

scene('the name stack counts only while selecting', () => {
  const state = () => [glGetError(), ...integers(GL_NAME_STACK_DEPTH), ...integers(GL_RENDER_MODE)];
  const [limit] = integers(GL_MAX_NAME_STACK_DEPTH);
  return trace(
    {
      ignored: () => glPushName(1),
      noBuffer: () => glFeedbackBuffer(-1, GL_2D, new Float32Array(1)),
      selecting: () => {
        glSelectBuffer(8, new Uint32Array(8));
        glRenderMode(GL_SELECT);
      },
      loadEmpty: () => glLoadName(1),
      popEmpty: () => glPopName(),
      newBuffer: () => glSelectBuffer(8, new Uint32Array(8)),
      overflow: () => {
        range(limit + 1).forEach((name) => glPushName(name));
        glInitNames();
      },
      pushed: () => glPushName(1),
      left: () => glRenderMode(GL_RENDER),
    },
    state,
  );
});

function feedBack(type: number, draw, size = 512) {
  const buffer = new Float32Array(size);
  glFeedbackBuffer(size, type, buffer);
  glRenderMode(GL_FEEDBACK);
  draw();
  const count = glRenderMode(GL_RENDER);
  // Mesa never marks where a stipple starts again; specification/feedback.spec.ts tests that.
  const values = buffer.map((value) => (value === GL_LINE_RESET_TOKEN ? GL_LINE_TOKEN : value));
  return count < 0 ? [count, values] : values.slice(0, count);
}

scene('feedback in every vertex format', () => {
  perspective();
  glColor4f(0.25, 0.5, 0.75, 0.5);
  glTexCoord4f(1, 2, 3, 4);
  noiseTexture();
  return each('2D 3D 3D_COLOR 3D_COLOR_TEXTURE', (type) => feedBack(type, () => block(GL_POINTS, [[1, -0.5, -4]])));
});

scene('feedback of every token', () => {
  windowSpace();
  glRasterPos2i(5, 6);
  const draws = {
    passThrough: () => glPassThrough(7.5),
    points: () =>
      block(GL_POINTS, [
        [1, 2],
        [-1, 2],
        [3, 4],
      ]),
    lines: () => block(GL_LINES, corners(1, 2, 3)),
    strip: () => block(GL_LINE_STRIP, corners(1, 2, 3)),
    loop: () => block(GL_LINE_LOOP, corners(1, 2, 3)),
    triangles: () => block(GL_TRIANGLES, corners(1, 2, 3)),
    bitmap: () => glBitmap(8, 1, 0, 0, 3, 0, noise(4)),
    drawPixels: () => glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, noise(4)),
    copyPixels: () => glCopyPixels(0, 0, 1, 1, GL_COLOR),
  };
  return Object.fromEntries(Object.entries(draws).map(([name, draw]) => [name, feedBack(GL_2D, draw)]));
});

scene('feedback is lit, clipped and culled', () => {
  const clipped = feedBack(GL_3D_COLOR, () =>
    block(
      GL_LINES,
      [
        [0, 0],
        [4, 1, 1],
      ],
      (index) => glColor4fv(index ? RED : BLUE),
    ),
  );
  constants('LIGHTING LIGHT0').forEach((name) => glEnable(name));
  glNormal3f(0, 0.6, 0.8);
  const lit = feedBack(GL_3D_COLOR, () => triangle(0));
  glEnable(GL_CULL_FACE);
  glFrontFace(GL_CW);
  return { clipped, lit, culled: feedBack(GL_2D, () => triangle(0)) };
});

scene('a full feedback buffer keeps what fitted', () => [8, 5].map((size) => feedBack(GL_2D, () => triangle(0), size)));

scene('what was drawn before selecting or feedback still reaches the screen', () => {
  glRectf(-1, -1, 0, 0);
  const hits = select(() => glRectf(0, 0, 1, 1));
  glRectf(0, -1, 0.5, -0.5);
  feedBack(GL_2D, () => glRectf(-1, 0, 0, 1));
  return hits.length;
});

scene('selection and feedback follow the polygon mode', () =>
  each('LINE POINT', (mode) => {
    glPolygonMode(GL_FRONT_AND_BACK, mode);
    const surrounding = select(() =>
      block(GL_TRIANGLES, [
        [-9, -9],
        [9, -9],
        [0, 9],
      ]),
    );
    return { surrounding, count: feedBack(GL_2D, () => triangle(0)).length };
  }),
);

scene('feedback is lit from the back', () => {
  glEnable(GL_LIGHTING);
  glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
  glMaterialfv(GL_BACK, GL_EMISSION, RED);
  glFrontFace(GL_CW);
  return feedBack(GL_3D_COLOR, () => triangle(0));
});
