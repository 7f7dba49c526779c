// How many bytes draws from arrays and buffer objects send.
import { expect, test } from '../harness/fixtures.js';

const REGION = 600 * 8;

for (const way of ['one region', 'two regions', 'mapped', 'given again']) {
  test(`streaming into a large buffer (${way}) sends little more than is drawn`, async ({ stage }) => {
    const { bytes, row } = await stage.run({ input: { way, REGION } }, ({ way, REGION }) => {
      windowSpace();
      glBindBuffer(GL_ARRAY_BUFFER, 1);
      glBufferData(GL_ARRAY_BUFFER, 4 << 20, null, GL_DYNAMIC_DRAW);
      glVertexPointer(2, GL_FLOAT, 0, 0);
      glEnableClientState(GL_VERTEX_ARRAY);
      const { bytes } = countWebGL(() => {
        for (const x of range(10)) {
          const data = new Uint8Array(Float32Array.from(range(200).flatMap(() => [x, 0, x + 1.4, 0, x, 1.4])).buffer);
          if (way === 'given again') glBufferData(GL_ARRAY_BUFFER, 4 << 20, null, GL_DYNAMIC_DRAW);
          if (way === 'two regions') glBufferSubData(GL_ARRAY_BUFFER, 3 << 20, REGION, data);
          if (way === 'mapped') {
            glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY).set(data, x * REGION);
            glUnmapBuffer(GL_ARRAY_BUFFER);
          } else glBufferSubData(GL_ARRAY_BUFFER, x * REGION, REGION, data);
          glDrawArrays(GL_TRIANGLES, x * 600, 600);
        }
        glFlush();
      });
      return { bytes, row: range(11).map((x) => read(x, 0)[0]) };
    });
    expect(row).toEqual([...Array(10).fill(255), 0]);
    expect(bytes).toBeLessThan(10 * REGION * 1.5);
  });
}

test('many draws from buffer objects that have not changed send nothing', async ({ stage }) => {
  const { bytes, draws } = await stage.run(() => {
    windowSpace();
    const vertices = Float32Array.from(noise(20 * 300 * 2));
    const indices = Uint16Array.from(range(20 * 300));
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, vertices.byteLength, vertices, GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, indices.byteLength, indices, GL_STATIC_DRAW);
    glVertexPointer(2, GL_FLOAT, 0, 0);
    glEnableClientState(GL_VERTEX_ARRAY);
    glScissor(0, 0, 1, 1);
    glEnable(GL_SCISSOR_TEST);
    const frame = () => {
      for (const part of range(20)) glDrawElements(GL_TRIANGLES, 300, GL_UNSIGNED_SHORT, part * 600);
      read(0, 0);
    };
    frame();
    return countWebGL(frame);
  });
  expect(draws).toBe(20);
  expect(bytes).toBe(0);
});

test('quads from a buffer object send no indices again', async ({ stage }) => {
  const { bytes, row } = await stage.run(() => {
    windowSpace();
    const vertices = Float32Array.from(range(128).flatMap((i) => corners(i & 63, i >> 6, 1).flat()));
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, vertices.byteLength, vertices, GL_STATIC_DRAW);
    glVertexPointer(3, GL_FLOAT, 0, 0);
    glEnableClientState(GL_VERTEX_ARRAY);
    const frame = () => {
      glDrawArrays(GL_QUADS, 0, 160);
      glDrawArrays(GL_QUADS, 256 + 4, 200);
      read(0, 0);
    };
    frame();
    return { bytes: countWebGL(frame).bytes, row: range(64).map((x) => read(x, 1)[0]) };
  });
  expect(row).toEqual([0, ...Array(50).fill(255), ...Array(13).fill(0)]);
  expect(bytes).toBe(0);
});

test('indices that are scattered over a large client array send only their own vertices', async ({ stage }) => {
  const { bytes } = await stage.run(() => {
    glVertexPointer(3, GL_FLOAT, 0, new Float32Array(3 * 150_000));
    glEnableClientState(GL_VERTEX_ARRAY);
    const indices = Uint32Array.from(range(3000), (i) => (i * 7919) % 150_000);
    return countWebGL(() => {
      glDrawElements(GL_TRIANGLES, 3000, GL_UNSIGNED_INT, indices);
      glFlush();
    });
  });
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThan(3000 * 48);
});

test('interleaved client arrays are sent once, as they are', async ({ stage }) => {
  const { bytes } = await stage.run(() => {
    glInterleavedArrays(GL_C4UB_V3F, 0, new Uint8Array(3000 * 16));
    return countWebGL(() => {
      glDrawArrays(GL_TRIANGLES, 0, 3000);
      glFlush();
    });
  });
  expect(bytes).toBeGreaterThanOrEqual(3000 * 16);
  expect(bytes).toBeLessThan(3000 * 17);
});
