// What wireframes, rubber bands and smooth polygons ask of WebGL.
import { expect, Stage, test } from '../harness/fixtures.js';

/** Runs in the page. The counts for the first frame of a lit ball's wireframe, and for a later one. */
async function wireframeCosts({ capability, width }) {
  const { watchObjects } = await import('/e2e/harness/spy.js');
  perspective();
  glTranslatef(0, 0, -2);
  glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
  constants(`LIGHTING LIGHT0 ${capability}`).forEach((name) => glEnable(name));
  const alive = watchObjects();
  const ball = compile(() => sphere(40, 40));
  const frame = (scale) =>
    countWebGL(() => {
      glRotatef(10, 1, 0, 0);
      glColor3f(1 / scale, 0, 0);
      glLineWidth(width * scale);
      glCallList(ball);
      glFlush();
    });
  const [first, later] = [frame(1), frame(1.2)];
  const held = alive().bytes;
  glDeleteLists(ball, 1);
  return { first, later, freed: held - alive().bytes };
}

for (const [kind, input] of Object.entries({
  culled: { capability: 'CULL_FACE', width: 1 },
  wide: { capability: 'DEPTH_TEST', width: 2 },
  smooth: { capability: 'LINE_SMOOTH', width: 1 },
})) {
  test(`a list's ${kind} wireframe is sent once, whatever its width, colour and place`, async ({ page }) => {
    const stage = await Stage.patched(page, () => {});
    const { first, later, freed } = await stage.run({ input, doubleBuffer: true }, wireframeCosts);
    expect(first.bytes).toBeGreaterThan(500_000);
    expect(later).toMatchObject({ draws: 1, programs: 0, created: 0, waits: 0 });
    expect(later.bytes).toBeLessThan(20_000);
    expect(freed).toBeGreaterThan(500_000);
  });
}

test('smooth lines that each have a width and a block of their own are one draw', async ({ stage }) => {
  const { draws, bytes } = await stage.run({ doubleBuffer: true }, () => {
    glEnable(GL_LINE_SMOOTH);
    return countWebGL(() => {
      for (const i of range(1000)) {
        glLineWidth(0.5 + i / 300);
        block(GL_LINES, [
          [0, 0],
          [Math.cos(i), Math.sin(i)],
        ]);
      }
      glFlush();
    });
  });
  expect(draws).toBe(1);
  expect(bytes).toBeLessThan(1000 * 350);
});

test('lines that cross are one draw under a logic operation, if their colour is white', async ({ stage }) => {
  const draws = await stage.run({ doubleBuffer: true }, () => {
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    const star = range(50).map((i) => [Math.cos(2.4 * i), Math.sin(2.4 * i)]);
    return countWebGL(() => (block(GL_LINE_LOOP, star), glFlush())).draws;
  });
  expect(draws).toBe(1);
});

test('a smooth polygon of 5,000 sides sends each edge about once', async ({ stage }) => {
  const { draws, bytes } = await stage.run({ width: 512, height: 512, doubleBuffer: true }, () => {
    glEnable(GL_POLYGON_SMOOTH);
    const rim = range(5000).map((i) => [Math.cos, Math.sin].map((of) => 0.9 * of((i * Math.PI) / 2500)));
    return countWebGL(() => (block(GL_POLYGON, rim), glFlush()));
  });
  expect(draws).toBe(1);
  expect(bytes).toBeLessThan(5000 * 100);
});
