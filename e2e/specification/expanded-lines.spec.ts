// Wide, smooth and culled lines are expanded on the GPU. Their pixels must be those that software gives them, as it does
// while a clip plane is on. lines.spec.ts, antialiasing.spec.ts and the scenes hold both to the specification and Mesa.
import { expect, test } from '../harness/fixtures.js';

const SIDE = 96;

/** Runs in the page. Draws the same primitives in software and in some other way, and counts the pixels that differ. */
function compareWithSoftware({ states, mode, way }) {
  const enable = (names: string) => constants(names).forEach((name) => glEnable(name));
  const STATES = {
    wide: () => glLineWidth(3),
    even: () => glLineWidth(2.4),
    smooth: () => (enable('LINE_SMOOTH'), glLineWidth(1.7)),
    culled: () => enable('CULL_FACE'),
    reversed: () => (glFrontFace(GL_CW), glCullFace(GL_FRONT), glPolygonMode(GL_FRONT, GL_FILL)),
    lit: () => {
      enable('LIGHTING LIGHT0 COLOR_MATERIAL');
      glLightfv(GL_LIGHT0, GL_POSITION, [1, 1, 4, 1]);
      glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, [0.4, 0.4, 0.4, 1]);
      glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    },
    twoSided: () => glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1),
    flat: () => glShadeModel(GL_FLAT),
    fogged: () => (enable('FOG'), glFogf(GL_FOG_DENSITY, 0.2)),
    tested: () => {
      glDisable(GL_BLEND);
      enable('DEPTH_TEST');
      glDepthRange(0.9, 0.2);
      glDepthFunc(GL_GREATER);
      glClearDepth(0);
    },
    inset: () => glViewport(20, 12, 60, 70),
    textured: () => (noiseTexture(8), filter(GL_LINEAR)),
    ahead: () => {},
    flagged: () => {},
    parallel: () => (glLoadIdentity(), windowSpace()),
  };
  perspective();
  glTranslatef(0, 0, -3);
  glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
  // GL leaves open which of a polygon's edges comes first, and a sum does not depend on that.
  enable('BLEND');
  glBlendFunc(GL_SRC_ALPHA, GL_ONE);
  const names = words(states);
  for (const name of names) STATES[name]();

  // Small parallelograms all over the view and past it, a few of which reach behind the eye. In window coordinates
  // they are on half pixels, where every tie must fall the same way.
  const sides = { LINES: 2, TRIANGLES: 3, QUADS: 4 }[mode];
  const random = noise(2400, 5);
  const vertices = range(300).flatMap((i) => {
    const [x, y, z, ux, uy, vx, vy, depth] = random.subarray(8 * i, 8 * i + 8);
    const u = [(ux >> 4) - 8 || 3, (uy >> 4) - 8];
    const v = [(vx >> 4) - 7.5, (vy >> 4) - 7.5];
    // One with no area could face either way.
    if (u[0] * v[1] === u[1] * v[0]) v[1]++;
    return corners(0, 0, 1)
      .slice(0, sides)
      .map(([s, t]) => {
        const [dx, dy] = [0, 1].map((axis) => s * u[axis] + t * v[axis]);
        if (names.includes('parallel')) return [(x % 192) / 2 + dx, (y % 192) / 2 + dy, 0];
        const reach = i % 25 || names.includes('ahead') ? 1 / 200 : 1 / 40;
        return [x / 36.1 - 3.5 + dx / 17, y / 36.1 - 3.5 + dy / 17, z / 128 - 1 + s * depth * reach];
      });
  });
  const colors = Uint8Array.from(noise(4 * vertices.length, 9), (value, at) => (at % 4 < 3 ? value | 64 : 100));
  const normals = Float32Array.from(noise(3 * vertices.length, 3), (value) => value / 200 - 0.5);
  const flags = Uint8Array.from(vertices, (_, i) => Number(!names.includes('flagged') || i % 5 > 0));
  const send = (first: number, count: number, ownColors = true) =>
    block(constant(mode), vertices.slice(first, first + count), (i) => {
      if (ownColors) glColor4ubv(colors.subarray(4 * (first + i)));
      glNormal3fv(normals.subarray(3 * (first + i)));
      glTexCoord2fv(normals.subarray(3 * (first + i)));
      glEdgeFlag(flags[first + i]);
    });
  const arrays = () => {
    constants('VERTEX_ARRAY COLOR_ARRAY NORMAL_ARRAY EDGE_FLAG_ARRAY').forEach((name) => glEnableClientState(name));
    glVertexPointer(3, GL_FLOAT, 0, Float32Array.from(vertices.flat()));
    glColorPointer(4, GL_UNSIGNED_BYTE, 0, colors);
    glNormalPointer(GL_FLOAT, 0, normals);
    glEdgeFlagPointer(0, flags);
    glDrawElements(constant(mode), vertices.length, GL_UNSIGNED_SHORT, Uint16Array.from(vertices.keys()));
  };
  const WAYS = {
    block: () => send(0, vertices.length),
    list: () => glCallList(compile(() => send(0, vertices.length))),
    'list without colours': () => glCallList(compile(() => send(0, vertices.length, false))),
    array: arrays,
    'run of small blocks': () => range(300).forEach((i) => send(i * sides, sides)),
    'run of small lists': () => range(100).forEach((i) => glCallList(compile(() => send(3 * i * sides, 3 * sides)))),
  };
  const picture = (draw) => {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glColor3f(1, 0.5, 0.25);
    draw();
    return { colors: read(0, 0, 96, 96), depths: readFloats(GL_DEPTH_COMPONENT, 0, 0, 96, 96) };
  };
  glEnable(GL_CLIP_PLANE0);
  const software = picture(() => send(0, vertices.length, way !== 'list without colours'));
  glDisable(GL_CLIP_PLANE0);
  let expanded = false;
  const stop = spyOnWebGL((_, name, [, source]) => {
    if (name === 'shaderSource') expanded ||= /#define (LINE_QUADS|FACING) 1/.test(source);
  });
  const drawn = picture(WAYS[way]);
  stop();
  const pixels = range(96 * 96);
  const inked = ({ colors }, at) => range(3).some((c) => colors[4 * at + c] > 0);
  const differs = (at) =>
    range(3).some((c) => Math.abs(software.colors[4 * at + c] - drawn.colors[4 * at + c]) > 3) ||
    Math.abs(software.depths[at] - drawn.depths[at]) > 1e-4;
  // WebGL's own thin lines may be a pixel from the exact ones.
  const near = (one, at) => product([-1, 0, 1], [-96, 0, 96]).some(([x, y]) => inked(one, at + x + y));
  const strays = (at) => (inked(software, at) && !near(drawn, at)) || (inked(drawn, at) && !near(software, at));
  return {
    expanded,
    ink: pixels.filter((at) => inked(software, at)).length,
    differing: pixels.filter(differs).length,
    straying: pixels.filter(strays).length,
  };
}

const compare = (stage, input, options = {}) =>
  stage.run({ width: SIDE, height: SIDE, input, ...options }, compareWithSoftware);

for (const [way, mode, states] of [
  ['list', 'LINES', 'wide'],
  ['block', 'LINES', 'even flat inset'],
  ['array', 'LINES', 'smooth lit fogged'],
  ['list without colours', 'TRIANGLES', 'wide lit tested'],
  ['list', 'TRIANGLES', 'smooth culled flagged'],
  ['array', 'QUADS', 'even culled reversed flagged fogged'],
  ['block', 'QUADS', 'wide lit twoSided'],
  ['list', 'LINES', 'wide textured'],
  ['run of small blocks', 'LINES', 'smooth textured'],
  ['run of small lists', 'QUADS', 'wide culled flagged lit'],
]) {
  test(`a ${way} of ${mode} (${states}) has software's pixels`, async ({ stage }) => {
    const { expanded, ink, differing } = await compare(stage, { way, mode, states });
    expect(expanded).toBe(true);
    expect(ink).toBeGreaterThan(1000);
    // The GPU's floats round an end to another 1/256 of a pixel now and then.
    expect(differing).toBeLessThanOrEqual(ink / 500);
  });
}

for (const states of ['wide parallel', 'even parallel culled']) {
  test(`ties fall the same way as in software (${states})`, async ({ stage }) => {
    expect(await compare(stage, { way: 'list', mode: 'TRIANGLES', states })).toMatchObject({
      expanded: true,
      differing: 0,
    });
  });
}

test('multisampled wide lines have the same pixels as in software', async ({ stage }) => {
  const { expanded, ink, differing } = await compare(
    stage,
    { way: 'list', mode: 'LINES', states: 'wide' },
    { antialias: true },
  );
  expect(expanded).toBe(true);
  expect(differing).toBeLessThanOrEqual(ink / 500);
});

for (const [way, mode, states] of [
  ['list', 'TRIANGLES', 'culled ahead'],
  ['list', 'TRIANGLES', 'culled'],
  ['block', 'QUADS', 'culled reversed flagged ahead'],
]) {
  test(`a large ${way} of thin outlines of ${mode} (${states}) culls as software does`, async ({ stage }) => {
    const { expanded, ink, straying } = await compare(stage, { way, mode, states });
    if (states.includes('ahead')) expect(expanded).toBe(true);
    expect(ink).toBeGreaterThan(1000);
    expect(straying).toBeLessThanOrEqual(ink / 500);
  });
}

test('wide lines whose ends are very far away cross the whole window', async ({ stage }) => {
  const rows = await stage.run(() => {
    windowSpace();
    glLineWidth(2);
    return [1e4, 1e7, 1e12].map((far, i) => {
      const ends = [
        [-far, 10 * i + 5],
        [3 * far, 10 * i + 5],
      ];
      block(
        GL_LINES,
        range(300).flatMap(() => ends),
      );
      return range(4).map((y) => readFloats(GL_RED, 0, 10 * i + 3 + y, 64).reduce((sum, red) => sum + red));
    });
  });
  expect(rows).toEqual(Array(3).fill([0, 64, 64, 0]));
});

test('a second pass over wide lines has the depths of the first, with lighting, fog and a texture', async ({
  stage,
}) => {
  const [first, second] = await stage.run(() => {
    perspective();
    glTranslatef(0, 0, -2);
    glRotatef(40, 1, 2, 0);
    glLineWidth(3);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glEnable(GL_DEPTH_TEST);
    const depthsOf = (draw) => (glClear(GL_DEPTH_BUFFER_BIT), draw(), readFloats(GL_DEPTH_COMPONENT, 0, 0, 64, 64));
    const plain = depthsOf(() => sphere());
    constants('LIGHTING LIGHT0 FOG').forEach((name) => glEnable(name));
    noiseTexture();
    return [plain, depthsOf(() => glCallList(compile(() => sphere())))];
  });
  expect(first.filter((depth) => depth < 1).length).toBeGreaterThan(500);
  expect(second).toEqual(first);
});
