// Vertex arrays in the client's memory, and the commands that draw from them.
import { scene, SLANTED_EDGES } from '../harness/scene.js';
import {
  compile,
  constant,
  constants,
  corners,
  each,
  floats,
  generate,
  grid,
  integers,
  noise,
  noiseTexture,
  outlineFor,
  product,
  rainbow,
  range,
  WHITE,
  windowSpace,
  words,
} from '../harness/tools.js';
import { addLargeDrawScenes, setPaddedArrays } from './support/large-draws.js';

const TYPES = {
  BYTE: [Int8Array, 127],
  UNSIGNED_BYTE: [Uint8Array, 255],
  SHORT: [Int16Array, 32767],
  UNSIGNED_SHORT: [Uint16Array, 65535],
  INT: [Int32Array, 2 ** 31 - 1],
  UNSIGNED_INT: [Uint32Array, 2 ** 32 - 1],
  FLOAT: [Float32Array, 1],
  DOUBLE: [Float64Array, 1],
};
const MODES = 'POINTS LINES LINE_STRIP LINE_LOOP TRIANGLES TRIANGLE_STRIP TRIANGLE_FAN QUADS QUAD_STRIP POLYGON';

/** The type, stride and pointer for `size` components of each row, with `padding` unused elements after each. */
function layOut(rows: number[][], size: number, type: string, padding: number, scale = 1) {
  const [Type] = TYPES[type];
  const data = Type.from(
    rows.flatMap((row) => [...row.slice(0, size).map((value) => value * scale), ...range(padding)]),
  );
  return [constant(type), padding && (size + padding) * Type.BYTES_PER_ELEMENT, data];
}

function positions(rows: number[][]) {
  glEnableClientState(GL_VERTEX_ARRAY);
  glVertexPointer(2, ...layOut(rows, 2, 'FLOAT', 0));
}

function colors(count: number) {
  glEnableClientState(GL_COLOR_ARRAY);
  glColorPointer(4, GL_UNSIGNED_BYTE, 0, noise(count * 4));
}

/** Draws a square for every size, type and stride that `point` is to set. */
function layouts(array: number, sizes: number[], types: string, point) {
  positions(corners(0, 0, 8));
  glEnableClientState(array);
  grid(product(sizes, words(types), [0, 3]), 8, ([size, type, padding]) => {
    point(size, type, padding);
    glDrawArrays(GL_QUADS, 0, 4);
  });
}

const ALL = Object.keys(TYPES).join(' ');
// These lie in a plane, so it does not matter how a quad is split.
const SHADES = [
  [0.75, 0, 0.5, 1],
  [0, 0.25, 0.75, 0.5],
  [0, 0.75, 0.25, 0.25],
  [0.75, 0.5, 0, 0.75],
];

scene('every layout of positions', () =>
  layouts(GL_VERTEX_ARRAY, [2, 3, 4], 'SHORT INT FLOAT DOUBLE', (size, type, padding) =>
    glVertexPointer(
      size,
      ...layOut(
        corners(2, 2, 4).map(([x, y]) => [x, y, 0, 2]),
        size,
        type,
        padding,
      ),
    ),
  ),
);

scene('every layout of colours', () => {
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ZERO);
  layouts(GL_COLOR_ARRAY, [3, 4], ALL, (size, type, padding) =>
    glColorPointer(size, ...layOut(SHADES, size, type, padding, TYPES[type][1])),
  );
});

scene('every layout of secondary colours', () => {
  glEnable(GL_COLOR_SUM);
  glColor3f(0.1, 0.1, 0.1);
  layouts(GL_SECONDARY_COLOR_ARRAY, [3], ALL, (size, type, padding) =>
    glSecondaryColorPointer(size, ...layOut(SHADES, size, type, padding, TYPES[type][1])),
  );
});

scene('every layout of normals', () => {
  glEnable(GL_LIGHTING);
  glEnable(GL_LIGHT0);
  glLightfv(GL_LIGHT0, GL_POSITION, [-1, 1, 1, 0]);
  const normals = [
    [-1, 0, 0],
    [-0.5, 0.6, 0],
    [0.1, 0.6, 0.8],
    [-0.4, 0, 0.8],
  ];
  layouts(GL_NORMAL_ARRAY, [3], 'BYTE SHORT INT FLOAT DOUBLE', (size, type, padding) =>
    glNormalPointer(...layOut(normals, size, type, padding, TYPES[type][1])),
  );
});

scene('every layout of texture coordinates', () => {
  noiseTexture(2);
  const coordinates = corners(0, 0, 2).map(([s, t]) => [s, t, 1, 2]);
  layouts(GL_TEXTURE_COORD_ARRAY, [1, 2, 3, 4], 'SHORT INT FLOAT DOUBLE', (size, type, padding) =>
    glTexCoordPointer(size, ...layOut(coordinates, size, type, padding)),
  );
});

scene('every layout of fog coordinates', () => {
  glEnable(GL_FOG);
  glFogi(GL_FOG_COORDINATE_SOURCE, GL_FOG_COORDINATE);
  layouts(GL_FOG_COORDINATE_ARRAY, [1], 'FLOAT DOUBLE', (size, type, padding) =>
    glFogCoordPointer(...layOut(SHADES, size, type, padding)),
  );
});

scene('each unit has its own array of texture coordinates', () => {
  windowSpace();
  positions(corners(0, 0, 64));
  for (const unit of [0, 3]) {
    glActiveTexture(GL_TEXTURE0 + unit);
    noiseTexture(4, unit + 1);
    glActiveTexture(GL_TEXTURE1);
    glClientActiveTexture(GL_TEXTURE0 + unit);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    glTexCoordPointer(2, ...layOut(corners(0, 0, unit + 1), 2, 'FLOAT', 0));
  }
  glDrawArrays(GL_QUADS, 0, 4);
});

const ORDER = range(8).map((index) => index + 2);
const DRAWS = {
  glDrawArrays: (mode: number) => glDrawArrays(mode, 2, 8),
  glDrawElements: (mode: number) => glDrawElements(mode, 8, GL_UNSIGNED_SHORT, Uint16Array.from(ORDER)),
};

for (const [name, draw] of Object.entries(DRAWS)) {
  scene(
    `ten primitives by ${name}, flat shaded, in every polygon mode`,
    { width: 320, height: 96, edges: SLANTED_EDGES },
    () => {
      glShadeModel(GL_FLAT);
      glPointSize(3);
      colors(10);
      glEdgeFlagPointer(
        2,
        Uint8Array.from(range(20), (index) => Math.sign(index % 6)),
      );
      grid(product(constants('FILL LINE POINT'), constants(MODES)), 32, ([polygonMode, mode], index) => {
        glPolygonMode(GL_FRONT_AND_BACK, polygonMode);
        // Outlines overlap, and the order in which they are drawn is not laid down.
        (polygonMode === GL_FILL ? glEnableClientState : glDisableClientState)(GL_COLOR_ARRAY);
        // Mesa wrongly applies edge flags to strips and fans.
        (/STRIP|FAN/.test(words(MODES)[index % 10]) ? glDisableClientState : glEnableClientState)(GL_EDGE_FLAG_ARRAY);
        glColor4fv(WHITE);
        positions([[0, 0], [0, 0], ...outlineFor(mode)]);
        draw(mode);
      });
    },
  );
}

scene('ranges, several draws in one call, and single elements', () => {
  positions([...corners(0, 0, 7), ...corners(8, 0, 7), ...corners(0, 8, 7)]);
  colors(12);
  glShadeModel(GL_FLAT);
  const draws = [
    () => glDrawRangeElements(GL_QUADS, 4, 11, 8, GL_UNSIGNED_BYTE, Uint8Array.of(8, 9, 10, 11, 4, 5, 6, 7)),
    () => glMultiDrawArrays(GL_POLYGON, Int32Array.of(0, 4, 8), Int32Array.of(4, 0, 4), 3),
    () =>
      glMultiDrawElements(
        GL_TRIANGLE_FAN,
        Int32Array.of(4, 4),
        GL_UNSIGNED_INT,
        [Uint32Array.of(0, 1, 2, 3), Uint32Array.of(4, 5, 6, 7)],
        2,
      ),
    () => {
      glBegin(GL_QUADS);
      for (const index of [0, 5, 6, 3]) glArrayElement(index);
      glEnd();
    },
    () => glDrawArrays(GL_QUADS, 0, 0),
  ];
  grid(draws, 16, (draw) => draw());
});

for (const length of [516, 2400]) {
  scene(`glMultiDrawElements draws each of three client lists of ${length} indices`, () => {
    windowSpace();
    positions(range(3).flatMap((at) => corners(4 + at * 20, 4 + at * 20, 16)));
    colors(12);
    glShadeModel(GL_FLAT);
    // Past its square, a list repeats one vertex and so draws nothing.
    const lists = range(3).map((list) =>
      Uint16Array.from(range(length), (at) => list * 4 + ([0, 1, 2, 0, 2, 3][at] ?? 0)),
    );
    glMultiDrawElements(GL_TRIANGLES, [length, length, length], GL_UNSIGNED_SHORT, lists, 3);
  });
}

scene('an element without a position only sets current values', () => {
  const arrays = {
    COLOR_ARRAY: () => glColorPointer(3, GL_UNSIGNED_BYTE, 0, noise(6)),
    NORMAL_ARRAY: () => glNormalPointer(GL_FLOAT, 0, Float32Array.from(range(6))),
    INDEX_ARRAY: () => glIndexPointer(GL_SHORT, 4, Int16Array.of(5, 6, 7)),
    EDGE_FLAG_ARRAY: () => glEdgeFlagPointer(0, Uint8Array.of(1, 0)),
  };
  for (const [name, point] of Object.entries(arrays)) {
    glEnableClientState(constant(name));
    point();
  }
  glBegin(GL_POINTS);
  glArrayElement(1);
  glEnd();
  return each('CURRENT_COLOR CURRENT_NORMAL CURRENT_INDEX EDGE_FLAG', floats);
});

scene('the largest index of each type is an ordinary one', () => {
  const rows = range(65_536).map(() => [0, 0]);
  grid(
    [
      ['UNSIGNED_BYTE', 255],
      ['UNSIGNED_SHORT', 65_535],
      ['UNSIGNED_INT', 65_535],
    ],
    16,
    ([type, last]) => {
      rows.splice(last - 3, 4, ...corners(1, 1, 14));
      positions(rows);
      // Enough of them to take whatever path large draws take.
      const indices = range(6000).map((at) => last - [3, 2, 1, 3, 1, 0][at % 6]);
      glDrawElements(GL_TRIANGLES, indices.length, constant(type), TYPES[type][0].from(indices));
    },
  );
});

for (const [size, copies] of [
  ['small', 1],
  ['large', 3000],
]) {
  scene(`${size} arrays are read when they are drawn`, () => {
    const vertices = Float32Array.from(range(copies).flatMap(() => corners(0, 0, 4).flat()));
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(3, GL_FLOAT, 0, vertices);
    windowSpace();
    for (const step of range(4)) {
      rainbow(step);
      glDrawArrays(GL_QUADS, 0, copies * 4);
      vertices.set(vertices.map((value, at) => (at % 3 === 2 ? 0 : value + 10)));
    }
  });

  scene(`${size} buffer objects are drawn as they stood`, () => {
    glShadeModel(GL_FLAT);
    const [vertexBuffer, indexBuffer] = generate(glGenBuffers, 2);
    const at = (place: number) => Float32Array.from(corners(place, place, 8).flat());
    const draw = () => glDrawElements(GL_QUADS, copies * 4, GL_UNSIGNED_SHORT, 6);
    windowSpace();
    colors(4);
    glBindBuffer(GL_ARRAY_BUFFER, vertexBuffer);
    glBufferData(GL_ARRAY_BUFFER, 56, null, GL_DYNAMIC_DRAW);
    glBufferSubData(GL_ARRAY_BUFFER, 8, 48, at(0));
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(3, GL_FLOAT, 0, 8);
    const indices = Uint16Array.from([9, 9, 9, ...range(copies * 4).map((index) => index % 4)]);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indexBuffer);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, indices.byteLength, indices, GL_STATIC_DRAW);
    draw();
    glBufferSubData(GL_ARRAY_BUFFER, 8, 48, at(10));
    draw();
    const list = compile(draw);
    glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY)?.set(new Uint8Array(at(20).buffer), 8);
    glUnmapBuffer(GL_ARRAY_BUFFER);
    draw();
    glBufferData(GL_ARRAY_BUFFER, 56, Float32Array.of(0, 0, ...at(30)), GL_STREAM_DRAW);
    // The array keeps the buffer that was bound when its pointer was set.
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    draw();
    glTranslatef(30, 0, 0);
    glCallList(list);
  });
}

scene('every interleaved format', () => {
  const formats = `V2F V3F C4UB_V2F C4UB_V3F C3F_V3F N3F_V3F C4F_N3F_V3F T2F_V3F T4F_V4F T2F_C4UB_V3F T2F_C3F_V3F
    T2F_N3F_V3F T2F_C4F_N3F_V3F T4F_C4F_N3F_V4F`;
  noiseTexture(2);
  const state = grid(product(words(formats), [0, 2]), 8, ([format, padding]) => {
    const rows = corners(0, 0, 1).map(([x, y], corner) =>
      format.split('_').flatMap((part: string) => {
        if (part === 'C4UB') return [...new Float32Array(Uint8Array.of(250, corner < 2 ? 0 : 240, 99, 64).buffer)];
        return { T: [x, y, 0, 1], C: SHADES[corner], N: [0, 0, 1], V: [x * 8, y * 8, 0, 1] }[part[0]].slice(0, part[1]);
      }),
    );
    glColor4fv(WHITE);
    glTexCoord2f(0.2, 0.2);
    glEnableClientState(GL_EDGE_FLAG_ARRAY);
    glInterleavedArrays(constant(format), ...layOut(rows, rows[0].length, 'FLOAT', padding).slice(1));
    glDrawArrays(GL_QUADS, 0, 4);
    return constants(
      'COLOR_ARRAY NORMAL_ARRAY TEXTURE_COORD_ARRAY EDGE_FLAG_ARRAY VERTEX_ARRAY_SIZE VERTEX_ARRAY_STRIDE',
    ).flatMap(integers);
  });
  return state;
});

scene("EXT_vertex_array's pointers, which take a count", () => {
  const values = Float32Array.from(range(8), (value) => value / 8);
  glVertexPointerEXT(3, GL_FLOAT, 0, 4, Float32Array.from(corners(0, 0, 1).flat()));
  glEnableClientState(GL_VERTEX_ARRAY);
  glDrawArraysEXT(GL_QUADS, 0, 4);
  glDisableClientState(GL_VERTEX_ARRAY);
  glNormalPointerEXT(GL_FLOAT, 16, 2, values);
  glColorPointerEXT(3, GL_FLOAT, 20, 2, values);
  glIndexPointerEXT(GL_FLOAT, 24, 2, values);
  glTexCoordPointerEXT(2, GL_FLOAT, 12, 2, values);
  glEdgeFlagPointerEXT(3, 2, Uint8Array.of(1, 1, 1, 0));
  return each(
    'NORMAL_ARRAY_STRIDE COLOR_ARRAY_STRIDE INDEX_ARRAY_STRIDE TEXTURE_COORD_ARRAY_STRIDE EDGE_FLAG_ARRAY_STRIDE',
    integers,
  );
});

addLargeDrawScenes('arrays', (mode: number, vertices) => {
  const count = setPaddedArrays(vertices);
  return () => glDrawArrays(mode, 0, count);
});

scene('indices that are rewritten between large draws are read afresh', { height: 32 }, () => {
  const vertices = Float32Array.from([...corners(2, 2, 6), ...corners(8, 8, 6)].flat());
  const indices = new Uint16Array(603);
  glEnableClientState(GL_VERTEX_ARRAY);
  glVertexPointer(3, GL_FLOAT, 0, vertices);
  const edits = [
    () => indices.set([0, 1, 2]),
    () => undefined,
    () => indices.set([4, 5, 6], 300),
    () => indices.set([0, 2, 3], 600),
    () => (indices[602] = 7),
    () => indices.fill(0, 0, 303),
  ];
  grid(edits, 16, (edit) => {
    edit();
    glDrawElements(GL_TRIANGLES, indices.length, GL_UNSIGNED_SHORT, indices);
  });
});
