// What happens to a fragment after it is coloured: tests, blending and logic operations.
import { scene, SLANTED_EDGES } from '../harness/scene.js';
import {
  block,
  BLUE,
  constants,
  corners,
  each,
  floats,
  GREEN,
  grid,
  integers,
  noise,
  perspective,
  product,
  rainbow,
  range,
  read,
  readFloats,
  RED,
  sphere,
  windowSpace,
  YELLOW,
} from '../harness/tools.js';
import { background, stencils } from './support/fragments.js';
import { addShuffledScenes, oneOf, shade, toggle } from './support/shuffled-changes.js';

const COMPARISONS = 'NEVER LESS EQUAL LEQUAL GREATER NOTEQUAL GEQUAL ALWAYS';
const FACTORS = `ZERO ONE SRC_COLOR ONE_MINUS_SRC_COLOR DST_COLOR ONE_MINUS_DST_COLOR SRC_ALPHA ONE_MINUS_SRC_ALPHA
  DST_ALPHA ONE_MINUS_DST_ALPHA CONSTANT_COLOR ONE_MINUS_CONSTANT_COLOR CONSTANT_ALPHA ONE_MINUS_CONSTANT_ALPHA`;
const LOGIC_OPS = `CLEAR AND AND_REVERSE COPY AND_INVERTED NOOP XOR OR NOR EQUIV INVERT OR_REVERSE COPY_INVERTED
  OR_INVERTED NAND SET`;

scene('every alpha test', () => {
  glEnable(GL_ALPHA_TEST);
  const cases = [
    [0.25, 0.5],
    [0.5, 0.5],
    [0.75, 0.5],
    [1, 7],
    [0, -7],
    [0.4, 0.4],
    [1, 1],
    [0, 0],
  ];
  grid(product(constants(COMPARISONS), cases), 8, ([test, [alpha, reference]]) => {
    glAlphaFunc(test, reference);
    glColor4f(1, 1, 1, alpha);
    glRecti(1, 1, 7, 7);
  });
});

scene('a fragment that fails the alpha test leaves depth and stencil alone', () => {
  windowSpace();
  constants('ALPHA_TEST DEPTH_TEST STENCIL_TEST').forEach((test) => glEnable(test));
  glAlphaFunc(GL_GREATER, 0.5);
  glStencilOp(GL_INCR, GL_INCR, GL_INCR);
  block(GL_QUADS, corners(0, 0, 4), (index) => glColor4f(1, 1, 1, index % 3 ? 1 : 0));
  return { depth: readFloats(GL_DEPTH_COMPONENT, 0, 0, 4), stencil: stencils(4) };
});

scene('every depth test', () => {
  glEnable(GL_DEPTH_TEST);
  grid(product(constants(COMPARISONS), [-0.5, 0, 0.5]), 8, ([test, z]) => {
    glDepthFunc(GL_ALWAYS);
    glColor4fv(BLUE);
    glRecti(0, 0, 8, 8);
    glDepthFunc(test);
    glColor4fv(YELLOW);
    block(GL_QUADS, corners(1, 1, 6, 6, z));
  });
});

scene('depth is written only when the test is on and the mask allows', () =>
  grid(product([glEnable, glDisable], [true, false]), 1, ([turn, mask], index) => {
    turn(GL_DEPTH_TEST);
    glDepthMask(mask);
    glRecti(0, 0, 1, 1);
    return readFloats(GL_DEPTH_COMPONENT, index, 0);
  }),
);

scene('a second pass with other features meets the same depths', { edges: SLANTED_EDGES }, () => {
  perspective();
  glTranslatef(0.1, 0, -2.3);
  glRotatef(40, 1, 2, 0);
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_LIGHTING);
  glEnable(GL_FOG);
  sphere();
  glTranslatef(0, 0, 0);
  glDisable(GL_LIGHTING);
  glDisable(GL_FOG);
  glDepthFunc(GL_EQUAL);
  // Another matrix in the same batch must not change how the sphere is transformed.
  glPushMatrix();
  glScalef(0, 0, 0);
  glRecti(0, 0, 1, 1);
  glPopMatrix();
  glColor4fv(GREEN);
  sphere();
});

/** State that has no bearing on the depths of a filled front face. */
const SAME_DEPTHS = {
  'a logic operation': () => {
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_OR);
  },
  'another polygon mode for the back': () => glPolygonMode(GL_BACK, GL_LINE),
};

for (const [name, change] of Object.entries(SAME_DEPTHS)) {
  scene(`a pass with ${name} meets the same depths under GL_LEQUAL`, { width: 128, edges: SLANTED_EDGES }, () => {
    perspective();
    glTranslatef(0.07, -0.11, -2.9);
    glRotatef(38, 2, 3, 1);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    const plate = (color: number[], changed: boolean) => {
      glPushAttrib(GL_COLOR_BUFFER_BIT | GL_POLYGON_BIT);
      if (changed) change();
      glColor4fv(color);
      // Not a quad, which Mesa splits along one diagonal or the other according to the polygon mode.
      block(GL_TRIANGLE_FAN, corners(-1.3, -1.3, 2.6));
      glPopAttrib();
    };
    // On the left the second pass has the change, and on the right the first.
    for (const side of [0, 1]) {
      glViewport(side * 64, 0, 64, 64);
      plate(RED, side === 1);
      plate(GREEN, side === 0);
    }
  });
}

scene('every stencil test, with masks and a clamped reference', () => {
  glClearStencil(0x35);
  glClear(GL_STENCIL_BUFFER_BIT);
  glEnable(GL_STENCIL_TEST);
  const cases = [
    [0x34, 255],
    [0x35, 255],
    [0x36, 255],
    [0xf5, 15],
    [0x135, 255],
    [-1, 255],
    [0, 0],
    [0x35, 0xffffffff],
  ];
  grid(product(constants(COMPARISONS), cases), 8, ([test, [reference, mask]]) => {
    glStencilFunc(test, reference, mask);
    glRecti(1, 1, 7, 7);
  });
});

scene('every stencil operation, at each of its three moments', () => {
  glEnable(GL_STENCIL_TEST);
  glEnable(GL_DEPTH_TEST);
  return each('KEEP ZERO REPLACE INCR DECR INVERT INCR_WRAP DECR_WRAP', (operation) => {
    grid(product([0, 1, 2], [0, 100, 255], [255, 15]), 1, ([moment, start, mask]) => {
      glStencilMask(255);
      glStencilFunc(GL_NEVER, start, 255);
      glStencilOp(GL_REPLACE, GL_KEEP, GL_KEEP);
      glRecti(0, 0, 1, 1);
      glStencilMask(mask);
      glStencilFunc(moment === 0 ? GL_NEVER : GL_ALWAYS, 0x5a, 255);
      glDepthFunc(moment === 1 ? GL_NEVER : GL_ALWAYS);
      glStencilOp(...range(3).map((at) => (at === moment ? operation : GL_KEEP)));
      glRecti(0, 0, 1, 1);
    });
    return stencils(18);
  });
});

function blendEach(cases, size: number, set) {
  background();
  glEnable(GL_BLEND);
  glBlendColor(0.9, 0.3, 0.5, 0.7);
  glColor4f(0.8, 0.4, 0.2, 0.8);
  return grid(cases, size, (item, index) => {
    set(item);
    glRecti(0, 0, size, size);
    return read((index * size) % 64, Math.floor((index * size) / 64) * size)[3];
  });
}

// Each pair is a pipeline for the GPU to build, so each factor meets only a few of the others.
const BLEND_ROUNDING = [1, 'A blended alpha may be rounded to either byte beside it'] as const;

scene('every blend factor, as source and as destination', { epsilon: BLEND_ROUNDING }, () => {
  const factors = constants(FACTORS);
  const pairs = factors.map((factor, index) => [factor, factors[(index + 5) % factors.length]]);
  return blendEach([...pairs, [GL_SRC_ALPHA_SATURATE, GL_ONE]], 16, (pair) => glBlendFunc(...pair));
});

// WebGL refuses these.
scene('constant colour and constant alpha in one blend', { epsilon: BLEND_ROUNDING }, () => {
  const pairs = product(
    constants('CONSTANT_COLOR ONE_MINUS_CONSTANT_COLOR'),
    constants('CONSTANT_ALPHA ONE_MINUS_CONSTANT_ALPHA'),
  );
  return blendEach([...pairs, ...pairs.map((pair) => pair.toReversed())], 16, (pair) => glBlendFunc(...pair));
});

scene('every blend equation, with separate alpha factors', { epsilon: BLEND_ROUNDING }, () =>
  blendEach(constants('FUNC_ADD FUNC_SUBTRACT FUNC_REVERSE_SUBTRACT MIN MAX'), 16, (equation) => {
    glBlendEquation(equation);
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_DST_ALPHA, GL_DST_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  }),
);

scene('all sixteen logic operations, which override blending', { tolerance: 0 }, () =>
  blendEach(constants(LOGIC_OPS), 16, (operation) => {
    glEnable(GL_COLOR_LOGIC_OP);
    glBlendFunc(GL_ONE, GL_ONE);
    glColor4ub(0xf0, 0x5a, 0x33, 0xc3);
    glLogicOp(operation);
  }),
);

scene('a logic operation sees earlier primitives of its own block', { tolerance: 0 }, () => {
  background();
  windowSpace();
  glEnable(GL_COLOR_LOGIC_OP);
  glLogicOp(GL_XOR);
  block(
    GL_QUADS,
    range(4).flatMap((step) => corners(step * 6, step * 6, 30)),
    (index) => rainbow(index >> 2),
  );
  // A rubber band, drawn and rubbed out, then drawn elsewhere.
  for (const y of [50.5, 50.5, 58.5])
    block(GL_LINES, [
      [2.5, y],
      [60.5, y],
    ]);
  glPointSize(6);
  block(GL_POINTS, [
    [54, 6],
    [57, 9],
  ]);
});

scene('a logic operation obeys masks and tests, and applies to pixels and bitmaps', { tolerance: 0 }, () => {
  background();
  windowSpace();
  glEnable(GL_DEPTH_TEST);
  block(GL_QUADS, corners(16, 0, 8, 64, 0.5));
  glEnable(GL_COLOR_LOGIC_OP);
  glLogicOp(GL_XOR);
  glColorMask(1, 0, 1, 1);
  glColor3ub(0x55, 0xff, 0xf0);
  glRecti(4, 4, 40, 16);
  glRasterPos2i(12, 20);
  glDrawPixels(16, 16, GL_RGBA, GL_UNSIGNED_BYTE, noise(1024));
  glRasterPos2i(8, 40);
  glBitmap(32, 16, 0, 0, 0, 0, noise(64));
});

scene('the index logic operation and multisample state do nothing to a plain RGBA buffer', () => {
  constants('INDEX_LOGIC_OP SAMPLE_COVERAGE SAMPLE_ALPHA_TO_COVERAGE').forEach((name) => glEnable(name));
  glLogicOp(GL_CLEAR);
  glSampleCoverage(0.75, true);
  glColor4f(1, 1, 0, 0.1);
  glRectf(-0.5, -0.5, 0.5, 0.5);
  return each('SAMPLE_COVERAGE_VALUE SAMPLE_COVERAGE_INVERT SAMPLE_BUFFERS', floats);
});

addShuffledScenes('fragments', [
  toggle('BLEND'),
  toggle('FOG'),
  toggle('CULL_FACE'),
  toggle('SCISSOR_TEST'),
  (seed) => glScissor(seed % 8, 0, 54, 64),
  (seed) => glFrontFace(oneOf('CW CCW', seed)),
  (seed) => glBlendFunc(oneOf('SRC_ALPHA CONSTANT_COLOR', seed), GL_ZERO),
  (seed) => glBlendColor(...shade(seed)),
  (seed) => glColorMask(1, seed % 3 > 0, 1, 1),
  (seed) => glFogfv(GL_FOG_COLOR, shade(seed)),
  (seed) => glFogf(GL_FOG_DENSITY, seed / 100),
  (seed) =>
    seed % 2 && integers(GL_ATTRIB_STACK_DEPTH)[0] ? glPopAttrib() : seed % 8 || glPushAttrib(GL_ALL_ATTRIB_BITS),
]);
