// What may stand for a pointer: typed and plain arrays, and places in a WebAssembly heap.
import { expect, test } from '../browsers/fixtures.js';

test('pointers into a heap are resolved at each use, so it may grow', async ({ stage }) => {
  const result = await stage.run(() => {
    const memory = new WebAssembly.Memory({ initial: 1 });
    const at = (byteOffset: number) => ({ memory, byteOffset });
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(3, GL_FLOAT, 0, at(65_536 - 24));
    glSelectBuffer(8, at(64));
    glFeedbackBuffer(8, GL_2D, at(128));
    const growAndDraw = (mode: number, count: number) => {
      memory.grow(1);
      new Float32Array(memory.buffer, 65_536 - 24).set(corners(-1, -1, 2).flat());
      glDrawArrays(mode, 0, count);
      memory.grow(1);
    };
    growAndDraw(GL_QUADS, 4);
    glRenderMode(GL_SELECT);
    glPushName(42);
    growAndDraw(GL_QUADS, 4);
    const hits = glRenderMode(GL_FEEDBACK);
    growAndDraw(GL_POINTS, 2);
    const values = glRenderMode(GL_RENDER);
    return {
      pixel: read(9, 9),
      hits,
      name: new Uint32Array(memory.buffer, 64)[3],
      values,
      point: new Float32Array(memory.buffer, 128).slice(4, 6),
    };
  });
  expect(result).toEqual({ pixel: [255, 255, 255, 255], hits: 1, name: 42, values: 6, point: [64, 0] });
});

/** Draws a square among 3,000 indices and vertices. What `resizable` names lies in an ArrayBuffer that then grows. */
function drawFromResizable({ resizable, store }) {
  const place = (name: string, values) => {
    if (name !== resizable) return values;
    const buffer = new ArrayBuffer(values.byteLength + 16, { maxByteLength: 1 << 20 });
    const view = new values.constructor(buffer, 16);
    view.set(values);
    buffer.resize(1 << 17);
    return view;
  };
  const count = 3000;
  const square = [0, 1, 2, 0, 2, 3].map((corner) => corners(8, 8, 16)[corner]);
  const vertices = place('vertices', Float32Array.from(range(count).flatMap((at) => square[at] ?? [0, 0, 0])));
  const indices = place('indices', Uint16Array.from(range(count)));
  const pointer = (target: number, data, size: number) => {
    if (store === 'client memory') return data;
    glBindBuffer(target, generate(glGenBuffers)[0]);
    glBufferData(target, size, store === 'glBufferData' ? data : null, GL_STATIC_DRAW);
    if (store === 'glBufferSubData') glBufferSubData(target, 0, size, data);
    return 0;
  };
  windowSpace();
  glEnableClientState(GL_VERTEX_ARRAY);
  glVertexPointer(3, GL_FLOAT, 0, pointer(GL_ARRAY_BUFFER, vertices, count * 12));
  glDrawElements(GL_TRIANGLES, count, GL_UNSIGNED_SHORT, pointer(GL_ELEMENT_ARRAY_BUFFER, indices, count * 2));
  glTranslatef(32, 0, 0);
  glDrawArrays(GL_TRIANGLES, 0, count);
  return [16, 32, 48].map((x) => read(x, 16)[0]);
}

for (const resizable of ['vertices', 'indices']) {
  for (const store of ['client memory', 'glBufferData', 'glBufferSubData']) {
    test(`a large draw takes its ${resizable} from a resizable ArrayBuffer, by ${store}`, async ({ stage }) => {
      expect(await stage.run({ input: { resizable, store } }, drawFromResizable)).toEqual([255, 0, 255]);
    });
  }
}

test('a view starts at its own offset, and plain arrays do where the type is known', async ({ stage }) => {
  const result = await stage.run(() => {
    const positions = [9, ...corners(-1, -1, 2).flat()];
    glEnableClientState(GL_VERTEX_ARRAY);
    const pointers = [
      Float32Array.from(positions).subarray(1),
      new DataView(Float32Array.from(positions).buffer, 4),
      positions.slice(1),
    ];
    const drawn = pointers.map((pointer) => {
      glClear(GL_COLOR_BUFFER_BIT);
      glVertexPointer(3, GL_FLOAT, 0, pointer);
      glDrawElements(GL_QUADS, 4, GL_UNSIGNED_SHORT, [0, 1, 2, 3]);
      return Math.min(...reds(64));
    });
    glWindowPos2i(0, 0);
    glDrawPixels(1, 1, GL_RGB, GL_UNSIGNED_BYTE, [10, 20, 30]);
    const [pixel, viewport] = [
      [0, 0, 0],
      [0, 0, 0, 0],
    ];
    glReadPixels(0, 0, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, pixel);
    glGetIntegerv(GL_VIEWPORT, viewport);
    return { drawn, pixel, viewport };
  });
  expect(result).toEqual({ drawn: [255, 255, 255], pixel: [10, 20, 30], viewport: [0, 0, 64, 64] });
});

test('glGetPointerv and glGetBufferPointerv give back the very pointers', async ({ stage }) => {
  const same = await stage.run(() => {
    const get = (command, ...names) => {
      const out = [undefined];
      command(...names, out);
      return out[0];
    };
    const setters = {
      VERTEX_ARRAY_POINTER: (pointer) => glVertexPointer(2, GL_FLOAT, 0, pointer),
      NORMAL_ARRAY_POINTER: (pointer) => glNormalPointer(GL_FLOAT, 0, pointer),
      COLOR_ARRAY_POINTER: (pointer) => glColorPointer(3, GL_FLOAT, 0, pointer),
      INDEX_ARRAY_POINTER: (pointer) => glIndexPointer(GL_FLOAT, 0, pointer),
      TEXTURE_COORD_ARRAY_POINTER: (pointer) => glTexCoordPointer(2, GL_FLOAT, 0, pointer),
      EDGE_FLAG_ARRAY_POINTER: (pointer) => glEdgeFlagPointer(0, pointer),
      SECONDARY_COLOR_ARRAY_POINTER: (pointer) => glSecondaryColorPointer(3, GL_FLOAT, 0, pointer),
      FOG_COORDINATE_ARRAY_POINTER: (pointer) => glFogCoordPointer(GL_FLOAT, 0, pointer),
      FEEDBACK_BUFFER_POINTER: (pointer) => glFeedbackBuffer(4, GL_2D, pointer),
      SELECTION_BUFFER_POINTER: (pointer) => glSelectBuffer(4, pointer),
    };
    const results = each(Object.keys(setters).join(' '), (value, name) => {
      const pointer = name.startsWith('SELECTION') ? new Uint32Array(4) : new Float32Array(4);
      const initial = get(glGetPointerv, value);
      setters[name](pointer);
      return initial === null && get(glGetPointerv, value) === pointer;
    });
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, 16, null, GL_STATIC_DRAW);
    glVertexPointer(2, GL_FLOAT, 0, 8);
    const mapping = () => get(glGetBufferPointerv, GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER);
    const unmapped = mapping() === null;
    return {
      ...results,
      offset: get(glGetPointerv, GL_VERTEX_ARRAY_POINTER) === 8,
      unmapped,
      mapped: glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY) === mapping(),
    };
  });
  expect(Object.keys(same).filter((name) => !same[name])).toEqual([]);
});

test('stencil reads as a bitmap of its lowest bits', async ({ stage }) => {
  const bits = await stage.run({ stencil: true }, () => {
    glWindowPos2i(0, 0);
    glDrawPixels(8, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, Uint8Array.of(1, 2, 131, 255, 0, 4, 0, 0));
    return [0, 1].map((lsbFirst) => {
      const out = new Uint8Array(1);
      glPixelStorei(GL_PACK_LSB_FIRST, lsbFirst);
      glReadPixels(0, 0, 8, 1, GL_STENCIL_INDEX, GL_BITMAP, out);
      return out[0];
    });
  });
  expect(bits).toEqual([0b10110000, 0b00001101]);
});

test('a plain array takes a read up to its limit, and a larger one is refused before anything is read', async ({
  stage,
}) => {
  const outcome = await stage.run({ debug: true }, () => {
    const [full, over] = [[], []];
    glReadPixels(0, 0, 4096, 2048, GL_RGBA, GL_UNSIGNED_BYTE, full);
    try {
      glReadPixels(0, 0, 8192, 8192, GL_RGBA, GL_UNSIGNED_BYTE, over);
    } catch ({ message }) {
      return [full.length, full[3], message, over.length];
    }
  });
  expect(outcome).toEqual([2 ** 25, 255, expect.stringContaining('pass a typed array (GL_INVALID_VALUE)'), 0]);
});
