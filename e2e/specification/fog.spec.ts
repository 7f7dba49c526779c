// Fog, against the equations of section 3.10. Mesa takes distances at the vertices, whatever the hint.
import { expect, expectNear, test } from '../browsers/fixtures.js';

const FACTORS = {
  LINEAR: (distance: number) => Math.max(0, 1 - distance / 12),
  EXP: (distance: number) => Math.exp(-0.2 * distance),
  EXP2: (distance: number) => Math.exp(-((0.2 * distance) ** 2)),
};

/** The reds up the middle of a red floor, one unit below the eye, in black fog. */
function drawFloor({ mode, logicOp }) {
  perspective();
  glEnable(GL_FOG);
  glHint(GL_FOG_HINT, GL_NICEST);
  glFogi(GL_FOG_MODE, constant(mode));
  glFogf(GL_FOG_END, 12);
  glFogf(GL_FOG_DENSITY, 0.2);
  glLogicOp(GL_OR);
  if (logicOp) glEnable(GL_COLOR_LOGIC_OP);
  glColor4fv(RED);
  block(
    GL_QUADS,
    corners(-16, -16, 32).map(([x, y]) => [x, -1, -y]),
  );
  return range(28).map((y) => read(32, y)[0]);
}

for (const input of [...Object.keys(FACTORS).map((mode) => ({ mode })), { mode: 'LINEAR', logicOp: true }]) {
  const title = `GL_${input.mode} fog${input.logicOp ? ', with a logic operation,' : ''}`;
  test(`under GL_NICEST, ${title} goes by each fragment's distance on a floor that reaches behind the eye`, async ({
    stage,
  }) => {
    const reds = await stage.run({ input }, drawFloor);
    // Row y looks (31.5 - y) / 32 downwards for each unit ahead. The distance is that from the plane of the eye.
    const expected = reds.map((_, y: number) => 255 * FACTORS[input.mode](32 / (31.5 - y)));
    expect(reds).toHaveLength(28);
    expectNear(reds, expected, 2);
  });
}
