// Occlusion queries, whose counts must be exact.
import { scene } from '../harness/scene.js';
import {
  ask,
  block,
  compile,
  corners,
  generate,
  noise,
  range,
  readFloats,
  trace,
  windowSpace,
} from '../harness/tools.js';

function count(draw) {
  const [query] = generate(glGenQueries);
  glBeginQuery(GL_SAMPLES_PASSED, query);
  draw();
  glEndQuery(GL_SAMPLES_PASSED);
  const result = new Uint32Array(1);
  glGetQueryObjectuiv(query, GL_QUERY_RESULT, result);
  return result[0];
}

scene('samples are counted for every kind of drawing', () => {
  windowSpace();
  glRecti(50, 50, 60, 60);
  glRasterPos2i(20, 20);
  glPointSize(5);
  glLineWidth(3);
  const draws = {
    nothing: () => {},
    rectangle: () => glRecti(-5, 0, 10, 7),
    point: () => block(GL_POINTS, [[30.5, 5.5]]),
    line: () =>
      block(GL_LINES, [
        [0.5, 40.5],
        [20.5, 40.5],
      ]),
    bitmap: () => glBitmap(8, 8, 0, 0, 10, 0, noise(32)),
    pixels: () => glDrawPixels(3, 4, GL_RGBA, GL_UNSIGNED_BYTE, noise(48)),
    clear: () => glClear(GL_DEPTH_BUFFER_BIT),
  };
  return Object.fromEntries(Object.entries(draws).map(([name, draw]) => [name, count(draw)]));
});

scene('samples are counted after every test, whatever the masks', () => {
  windowSpace();
  const rectangle = (z = 0) =>
    block(GL_QUADS, corners(0, 0, 32, 32, z), (index) => glColor4f(1, 1, 0, index % 3 ? 1 : 0));
  const cases = {
    masked: () => glColorMask(0, 0, 0, 0),
    noBuffer: () => glDrawBuffer(GL_NONE),
    scissor: () => {
      glEnable(GL_SCISSOR_TEST);
      glScissor(1, 2, 3, 4);
    },
    alpha: () => {
      glEnable(GL_ALPHA_TEST);
      glAlphaFunc(GL_LESS, 0.25);
    },
    stipple: () => {
      glEnable(GL_POLYGON_STIPPLE);
      glPolygonStipple(noise(128));
    },
    // The second pass fails only because the first has written.
    depth: () => glEnable(GL_DEPTH_TEST),
    stencil: () => {
      glEnable(GL_STENCIL_TEST);
      glStencilFunc(GL_EQUAL, 0, 255);
      glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    },
    blend: () => {
      glEnable(GL_BLEND);
      glBlendFunc(GL_ONE_MINUS_DST_COLOR, GL_ZERO);
    },
  };
  const counts = Object.entries(cases).map(([name, enter]) => {
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    enter();
    const samples = count(() => [0.5, 0].forEach(rectangle));
    glPopAttrib();
    return [name, samples];
  });
  return {
    ...Object.fromEntries(counts),
    left: [readFloats(GL_DEPTH_COMPONENT, 0, 0), readFloats(GL_STENCIL_INDEX, 0, 0)],
  };
});

scene('a pixel that is drawn many times is counted each time', () => {
  windowSpace();
  return [255, 256, 257, 3000, 70_000].map((layers) => count(() => range(layers).forEach(() => glRecti(0, 0, 2, 1))));
});

scene('the life of a query object', () => {
  const [first, second] = generate(glGenQueries, 2);
  const state = () => [glIsQuery(first), ask('glGetQueryiv', GL_SAMPLES_PASSED, GL_CURRENT_QUERY)];
  const result = (query: number, name = GL_QUERY_RESULT) => ask('glGetQueryObjectiv', query, name);
  const results = trace(
    {
      generated: () => {},
      begun: () => {
        glBeginQuery(GL_SAMPLES_PASSED, first);
        glRectf(0, 0, 1, 1);
      },
      ended: () => glEndQuery(GL_SAMPLES_PASSED),
    },
    state,
  );
  glCallList(
    compile(() => {
      glBeginQuery(GL_SAMPLES_PASSED, second);
      glRectf(0, 0, 0.5, 0.5);
      glEndQuery(GL_SAMPLES_PASSED);
    }),
  );
  const counts = [result(second), result(first), result(first, GL_QUERY_RESULT_AVAILABLE)];
  glDeleteQueries(1, [first]);
  return { ...results, counts, deleted: state() };
});
