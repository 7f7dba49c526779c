// Colour-index mode, which Mesa no longer has.
import { expect, expectNear, test } from '../browsers/fixtures.js';

const INDEXED = { colorIndex: true, width: 8, height: 8 };

test('the context says that it holds indexes', async ({ stage }) => {
  const state = await stage.run(INDEXED, () => constants('INDEX_MODE RGBA_MODE INDEX_BITS').flatMap(integers));
  expect(state.slice(0, 2)).toEqual([1, 0]);
  expect(state[2]).toBeGreaterThanOrEqual(8);
});

test('indexes are cleared, drawn, wrapped and masked, and colours are ignored', async ({ stage }) => {
  const indexes = await stage.run(INDEXED, () => {
    const wrap = 2 ** integers(GL_INDEX_BITS)[0];
    glClearIndex(0x35);
    glClear(GL_COLOR_BUFFER_BIT);
    glColorMask(0, 0, 0, 0);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ZERO, GL_ZERO);
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_NEVER, 0);
    noiseTexture();
    const steps = [
      () => {},
      () => glIndexub(200),
      () => glIndexi(wrap + 7),
      () => {
        glIndexMask(0x0f);
        glIndexi(0xca);
      },
      () => glIndexMask(0),
    ];
    grid(steps, 1, (step, x) => {
      step();
      glRecti(0, 0, 1, 1);
      return x;
    });
    const drawn = readFloats(GL_COLOR_INDEX, 0, 0, 6);
    glIndexMask(0xf0);
    glClearIndex(0x1f);
    glClear(GL_COLOR_BUFFER_BIT);
    return [drawn, readFloats(GL_COLOR_INDEX, 0, 0, 3)];
  });
  expect(indexes).toEqual([
    [1, 200, 7, 0x3a, 0x35, 0x35],
    [0x11, 0x18, 0x17],
  ]);
});

test('indexes are interpolated, or flat, from blocks, arrays and lists', async ({ stage }) => {
  const rows = await stage.run(INDEXED, () => {
    const indexes = Int16Array.of(10, 90, 90, 10);
    const direct = () => block(GL_QUADS, corners(-1, -1, 2), (corner) => glIndexs(indexes[corner]));
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_INDEX_ARRAY);
    glVertexPointer(3, GL_FLOAT, 0, Float32Array.from(corners(-1, -1, 2).flat()));
    glIndexPointer(GL_SHORT, 0, indexes);
    const flat = () => {
      glShadeModel(GL_FLAT);
      direct();
    };
    return [direct, () => glDrawArrays(GL_QUADS, 0, 4), () => glCallList(compile(direct)), flat].map((draw) => {
      glClear(GL_COLOR_BUFFER_BIT);
      draw();
      return readFloats(GL_COLOR_INDEX, 0, 0, 8);
    });
  });
  const ramp = [15, 25, 35, 45, 55, 65, 75, 85];
  expect(rows).toEqual([ramp, ramp, ramp, Array(8).fill(10)]);
});

test('changing the palette recolours what is already drawn', async ({ stage }) => {
  const colors = await stage.run(INDEXED, async (_, context, canvas) => {
    const look = () => [shown(canvas, 0, 0), shown(canvas, 7, 7)];
    context.setColor(0, 0, 0, 1);
    context.setColor(9, 1, 0.2, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glIndexi(9);
    glRecti(0, 0, 1, 1);
    glFinish();
    const before = look();
    context.setColor(9, 0, 1, 0.6);
    await new Promise((resolve) => setTimeout(resolve));
    return [before, look()];
  });
  expect(colors).toEqual([
    [
      [0, 0, 255, 255],
      [255, 51, 0, 255],
    ],
    [
      [0, 0, 255, 255],
      [0, 255, 153, 255],
    ],
  ]);
});

test('lighting follows the colour-index equation, for either face and the raster position', async ({ stage }) => {
  const [diffuse, specular, shininess] = [[0.9, 0.5, 0.2, 1], [0.2, 0.6, 1, 1], 6];
  const materials = { FRONT: [16, 80, 120], BACK: [130, 200, 250] };
  const cases = [0.2, 0.6, 0.9, 1, 1.6, -1];
  const lit = await stage.run({ ...INDEXED, input: { diffuse, specular, shininess, materials, cases } }, (input) => {
    constants('LIGHTING LIGHT0').forEach((name) => glEnable(name));
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
    glLightfv(GL_LIGHT0, GL_DIFFUSE, input.diffuse);
    glLightfv(GL_LIGHT0, GL_SPECULAR, input.specular);
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, input.shininess);
    for (const face in input.materials) glMaterialfv(constant(face), GL_COLOR_INDEXES, input.materials[face]);
    return input.cases.map((z) => {
      glNormal3f(0, 0, z);
      glRasterPos2i(0, 0);
      glRecti(-1, -1, 0, 1);
      glNormal3f(0, 0, -z);
      glRecti(1, -1, 0, 1);
      return [...floats(GL_CURRENT_RASTER_INDEX), ...readFloats(GL_COLOR_INDEX, 3, 0, 2)];
    });
  });
  const brightness = ([red, green, blue]: number[]) => 0.3 * red + 0.59 * green + 0.11 * blue;
  const index = ([ambientIndex, diffuseIndex, specularIndex]: number[], z: number) => {
    const d = Math.max(z, 0) * brightness(diffuse);
    const s = Math.min(Math.max(z, 0) ** shininess * brightness(specular), 1);
    return Math.min(
      ambientIndex + d * (1 - s) * (diffuseIndex - ambientIndex) + s * (specularIndex - ambientIndex),
      specularIndex,
    );
  };
  expectNear(
    lit,
    cases.map((z) => [materials.FRONT, materials.FRONT, materials.BACK].map((face) => index(face, z))),
    0.51,
  );
});

test('fog adds its share of the fog index', async ({ stage }) => {
  const indexes = await stage.run(INDEXED, () => {
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogi(GL_FOG_INDEX, 40);
    glIndexi(100);
    return [0, -0.25, -0.9].flatMap((z) => {
      block(GL_QUADS, corners(-1, -1, 2, 2, z));
      return readFloats(GL_COLOR_INDEX, 0, 0);
    });
  });
  expect(indexes).toEqual([100, 110, 136]);
});

test('only the index logic operation applies', async ({ stage }) => {
  const indexes = await stage.run(INDEXED, () => {
    glClearIndex(0b1100);
    glIndexi(0b1010);
    return [
      [GL_COLOR_LOGIC_OP, GL_XOR],
      [GL_INDEX_LOGIC_OP, GL_XOR],
      [GL_INDEX_LOGIC_OP, GL_AND],
      [GL_INDEX_LOGIC_OP, GL_OR],
    ].flatMap(([capability, operation]) => {
      glClear(GL_COLOR_BUFFER_BIT);
      glEnable(capability);
      glLogicOp(operation);
      glRecti(-1, -1, 1, 1);
      return readFloats(GL_COLOR_INDEX, 0, 0);
    });
  });
  expect(indexes).toEqual([0b1010, 0b0110, 0b1000, 0b1110]);
});

test("smoothing puts coverage in an index's lowest four bits", async ({ stage }) => {
  const indexes = await stage.run(INDEXED, () => {
    windowSpace();
    glEnable(GL_LINE_SMOOTH);
    glLineWidth(2);
    glIndexi(0x25);
    block(GL_LINES, [
      [0, 2.8],
      [8, 2.8],
    ]);
    return readFloats(GL_COLOR_INDEX, 4, 1, 1, 3);
  });
  expect(indexes).toEqual([0x20 + 0.2 * 15, 0x20 + 15, 0x20 + 0.8 * 15]);
});

test('pixels, bitmaps and feedback carry indexes', async ({ stage }) => {
  const result = await stage.run(INDEXED, () => {
    const draw = (y: number) => {
      glWindowPos2i(0, y);
      glDrawPixels(2, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, Uint8Array.of(2, 3));
    };
    glClear(GL_COLOR_BUFFER_BIT);
    draw(0);
    glIndexi(77);
    glWindowPos2i(0, 1);
    glBitmap(2, 1, 0, 0, 0, 1, Uint8Array.of(0x40));
    glPushAttrib(GL_PIXEL_MODE_BIT);
    glPixelTransferi(GL_INDEX_OFFSET, 10);
    glCopyPixels(0, 0, 2, 1, GL_COLOR);
    glPixelTransferi(GL_MAP_COLOR, 1);
    glPixelMapuiv(GL_PIXEL_MAP_I_TO_I, 2, [50, 60]);
    draw(3);
    glPopAttrib();
    const indexes = readFloats(GL_COLOR_INDEX, 0, 0, 2, 4);
    glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 2, [0.25, 0.75]);
    const looked = readFloats(GL_RED, 0, 0, 2);
    const feedback = new Float32Array(8);
    glFeedbackBuffer(8, GL_3D_COLOR, feedback);
    glRenderMode(GL_FEEDBACK);
    block(GL_POINTS, [[0, 0]]);
    return { indexes, looked, feedback: feedback.slice(1, glRenderMode(GL_RENDER)) };
  });
  expect(result).toEqual({ indexes: [2, 3, 0, 77, 12, 13, 50, 60], looked: [0.25, 0.75], feedback: [4, 4, 0.5, 77] });
});

test('what needs colours is refused', async ({ stage }) => {
  await stage.run({ ...INDEXED, accum: true }, () => {
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, noise(4));
    glAccum(GL_LOAD, 1);
  });
  expect(await stage.gl.takeErrors()).toEqual([
    expect.stringMatching(/^glDrawPixels: .*GL_INVALID_OPERATION/),
    expect.stringMatching(/^glAccum: .*GL_INVALID_OPERATION/),
  ]);
});
