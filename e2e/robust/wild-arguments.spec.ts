// Good calls, with each number in turn replaced by one that no program means.
import { expect, test } from '../browsers/fixtures.js';

/** Runs in the page. Each row is a command and good arguments for it. */
function goodCalls() {
  const bytes = noise(256);
  const image = [GL_RGBA, GL_UNSIGNED_BYTE, bytes];
  const matrix = range(16).map((at) => Number(at % 5 === 0));
  return [
    ['glVertex3f', 0, 0, 0],
    ['glColor4f', 1, 1, 1, 1],
    ['glColor3ub', 1, 1, 1],
    ['glNormal3fv', [0, 0, 1]],
    ['glMultiTexCoord2f', GL_TEXTURE1, 0, 0],
    ['glRectf', 0, 0, 1, 1],
    ['glTranslatef', 0, 0, 0],
    ['glRotatef', 10, 0, 0, 1],
    ['glScalef', 1, 1, 1],
    ['glMultMatrixf', matrix],
    ['glOrtho', -1, 1, -1, 1, -1, 1],
    ['glFrustum', -1, 1, -1, 1, 1, 2],
    ['glViewport', 0, 0, 16, 16],
    ['glScissor', 0, 0, 16, 16],
    ['glDepthRange', 0, 1],
    ['glClipPlane', GL_CLIP_PLANE0, [0, 0, 0, 1]],
    ['glPointSize', 2],
    ['glPointParameterfv', GL_POINT_DISTANCE_ATTENUATION, [1, 0, 0]],
    ['glLineWidth', 2],
    ['glLineStipple', 1, 0xff],
    ['glPolygonOffset', 1, 1],
    ['glMaterialfv', GL_FRONT, GL_DIFFUSE, [1, 1, 1, 1]],
    ['glMaterialf', GL_FRONT, GL_SHININESS, 1],
    ['glLightfv', GL_LIGHT0, GL_POSITION, [0, 0, 1, 1]],
    ['glLightf', GL_LIGHT0, GL_LINEAR_ATTENUATION, 1],
    ['glFogf', GL_FOG_DENSITY, 1],
    ['glAlphaFunc', GL_GREATER, 0],
    ['glStencilFunc', GL_ALWAYS, 0, 255],
    ['glBlendColor', 0, 0, 0, 0],
    ['glClearColor', 0, 0, 0, 0],
    ['glClearDepth', 1],
    ['glAccum', GL_LOAD, 1],
    ['glRasterPos2f', 0, 0],
    ['glWindowPos2f', 0, 0],
    ['glPixelZoom', 1, 1],
    ['glPixelStorei', GL_UNPACK_SKIP_ROWS, 0],
    ['glPixelTransferf', GL_RED_SCALE, 1],
    ['glBitmap', 4, 4, 0, 0, 1, 1, bytes],
    ['glDrawPixels', 2, 2, ...image],
    ['glReadPixels', 0, 0, 2, 2, ...image],
    ['glCopyPixels', 0, 0, 2, 2, GL_COLOR],
    ['glTexImage2D', GL_TEXTURE_2D, 0, GL_RGBA, 4, 4, 0, ...image],
    ['glTexSubImage2D', GL_TEXTURE_2D, 0, 0, 0, 1, 1, ...image],
    ['glCopyTexImage2D', GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 4, 4, 0],
    ['glCopyTexSubImage2D', GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1],
    ['glTexParameterf', GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, 0],
    ['glTexParameteri', GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 0],
    ['glTexParameteri', GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 0],
    ['glVertexPointer', 2, GL_FLOAT, 0, new Float32Array(1200)],
    ['glDrawArrays', GL_TRIANGLES, 0, 3],
    ['glDrawElements', GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, Uint8Array.of(0, 1, 2)],
    ['glArrayElement', 0],
    ['glMapGrid2f', 2, 0, 1, 2, 0, 1],
    ['glEvalMesh2', GL_FILL, 0, 2, 0, 2],
    ['glEvalCoord2f', 0, 0],
    ['glGenLists', 1],
    ['glGenTextures', 1, new Uint32Array(1)],
    ['glCallLists', 1, GL_UNSIGNED_BYTE, bytes],
  ];
}

/** Runs in the page. Each way to put `wild` in the place of a number, or of the first number of a plain array. */
function spoil([name, ...args], wild) {
  return args.flatMap((good, at) => {
    if (ArrayBuffer.isView(good)) return [];
    const spoilt = args.with(at, Array.isArray(good) ? good.with(0, wild) : wild);
    return { call: () => globalThis[name](...spoilt), title: `${name} with ${wild} in argument ${at + 1}` };
  });
}

/** Runs in the page. Turns on the stages that read what the calls set. */
function turnOnStages() {
  noiseTexture();
  const stages = `LIGHTING LIGHT0 FOG CLIP_PLANE0 SCISSOR_TEST ALPHA_TEST STENCIL_TEST DEPTH_TEST BLEND LINE_STIPPLE
    POLYGON_OFFSET_FILL MAP2_VERTEX_3`;
  for (const name of constants(stages)) glEnable(name);
  glVertexPointer(2, GL_FLOAT, 0, new Float32Array(1200));
  glEnableClientState(GL_VERTEX_ARRAY);
}

test.beforeEach(({ stage }) => stage.page.evaluate(`0; ${goodCalls} ${spoil} ${turnOnStages}`));

const BUFFERS = { width: 16, height: 16, stencil: true, accum: true };

test('NaN, infinities, undefined and strings each get an error or a warning that names the command', async ({
  stage,
}) => {
  const unreported = await stage.run(BUFFERS, (_, context, canvas) => {
    const { error, warn } = console;
    const messages = [];
    console.error = console.warn = (message) => messages.push(message);
    const unreported = [];
    for (const [good, wild] of product(goodCalls(), [NaN, -Infinity, undefined, 'text'])) {
      for (const { call, title } of spoil(good, wild)) {
        // A context tells of each fault only once.
        context = createContext(canvas, context.options);
        turnOnStages();
        glDrawBuffer(GL_NONE);
        messages.length = 0;
        call();
        // Typed forms report under the name of their family, and glRect as the vertices that it stands for.
        const family = title.replace('glRect', 'glVertex').slice(0, 5);
        if (!messages.some((message) => message.includes(family))) unreported.push(`${title}: ${messages}`);
      }
    }
    context.dispose();
    Object.assign(console, { error, warn });
    return unreported;
  });
  expect(unreported).toEqual([]);
});

test('after any wild number, drawing ends, WebGL refuses nothing, and the next good frame is right', async ({
  stage,
}) => {
  const faults = await stage.run(BUFFERS, (_, _context, canvas) => {
    const webgl = canvas.getContext('webgl2');
    const frame = () => {
      glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
      for (const mode of constants('POINTS LINES QUADS')) block(mode, corners(-0.5, -0.5, 1));
      glDrawArrays(GL_TRIANGLES, 0, 600);
      glEvalMesh2(GL_FILL, 0, 1, 0, 1);
      glBitmap(4, 4, 0, 0, 0, 0, noise(16));
      glDrawPixels(2, 2, GL_RGBA, GL_UNSIGNED_BYTE, noise(16));
      return read(0, 0, 16, 16).join();
    };
    turnOnStages();
    const good = frame();
    const faults = [];
    for (const [call, wild] of product(goodCalls(), [NaN, Infinity, -1, -(2 ** 31), 2 ** 31 - 1, 1e30])) {
      for (const spoilt of spoil(call, wild)) {
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
        spoilt.call();
        frame();
        glPopClientAttrib();
        glPopAttrib();
        glLoadIdentity();
        noiseTexture();
        if (frame() !== good) faults.push(`${spoilt.title}: the next frame is wrong`);
        if (webgl.getError()) faults.push(`${spoilt.title}: WebGL refused a call`);
      }
    }
    return faults;
  });
  await stage.gl.takeErrors();
  expect(faults).toEqual([]);
});

test('a number in a string is refused like any other string', async ({ stage }) => {
  const errors = await stage.run(() =>
    [
      () => glColor3f('1', 0, 0),
      () => glVertex2f(0, '1'),
      () => glTranslatef('1', 0, 0),
      () => glMaterialfv(GL_FRONT, GL_DIFFUSE, ['1', 0, 0, 1]),
      () => glPointSize('2'),
      () => glLineWidth('2'),
    ].map((call) => errorOf(call) === GL_INVALID_VALUE),
  );
  expect(errors).toEqual(Array(6).fill(true));
  await stage.gl.takeErrors();
});
