// The ways to hand GL a shape's vertices, which must all draw the same.
import { range } from '../../harness/tools.js';
import type { Call } from '../arguments.js';
import type { Mode, Vertex } from './shapes.js';

/** For each attribute: its call, its array, and its array's call up to the stride. */
const ATTRIBUTES = {
  color: [['glColor4fv'], 'COLOR', ['glColorPointer', 4, 'FLOAT']],
  normal: [['glNormal3fv'], 'NORMAL', ['glNormalPointer', 'FLOAT']],
  texCoord: [['glTexCoord2fv'], 'TEXTURE_COORD', ['glTexCoordPointer', 2, 'FLOAT']],
  otherTexCoord: [['glMultiTexCoord3fv', 'TEXTURE1'], 'TEXTURE_COORD', ['glTexCoordPointer', 3, 'FLOAT']],
  secondaryColor: [['glSecondaryColor3fv'], 'SECONDARY_COLOR', ['glSecondaryColorPointer', 3, 'FLOAT']],
  fogCoord: [['glFogCoordfv'], 'FOG_COORD', ['glFogCoordPointer', 'FLOAT']],
  edgeFlag: [['glEdgeFlagv'], 'EDGE_FLAG', ['glEdgeFlagPointer']],
  material: [['glMaterialfv', 'FRONT_AND_BACK', 'DIFFUSE']],
  position: [['glVertex3fv'], 'VERTEX', ['glVertexPointer', 3, 'FLOAT']],
};

const callsFor = (vertex: Vertex) =>
  Object.entries(vertex).map(([name, values]) => [...ATTRIBUTES[name][0], values] as Call);

const block = (mode: Mode, calls: Call[]): Call[] => [['glBegin', mode], ...calls, ['glEnd']];

/** An edge flag is a byte, and any but 0 is true: this float has a 1 in its first. */
const TRUE_BYTE = 1 + 2 ** -23;
const floatsOf = (vertices: Vertex[], name: string) =>
  vertices.flatMap((vertex) => (name === 'edgeFlag' ? [vertex[name][0] * TRUE_BYTE] : vertex[name]));

/** Draws with an array for each attribute. Then it sets the current values, which an array leaves undefined (2.8). */
function fromArrays(vertices: Vertex[], pointer: (name: string) => Call, draw: Call[]): Call[] {
  const names = Object.keys(vertices[0]);
  const unit = (name: string): Call => ['glClientActiveTexture', name === 'otherTexCoord' ? 'TEXTURE1' : 'TEXTURE0'];
  const turn = (command: string, name: string): Call[] => [unit(name), [command, `${ATTRIBUTES[name][1]}_ARRAY`]];
  return [
    ...names.flatMap((name) => [...turn('glEnableClientState', name), pointer(name)]),
    ...draw,
    ...names.flatMap((name) => turn('glDisableClientState', name)),
    ...callsFor(vertices.at(-1)).slice(0, -1),
  ];
}

const floatPointer = (vertices: Vertex[], name: string) =>
  [...ATTRIBUTES[name][2], name === 'edgeFlag' ? 4 : 0, { Float32Array: floatsOf(vertices, name) }] as Call;

/** Colours as bytes, and positions as doubles, which WebGL lacks. */
function otherPointer(vertices: Vertex[], name: string): Call {
  const values = floatsOf(vertices, name);
  if (name === 'position') return ['glVertexPointer', 3, 'DOUBLE', 0, { Float64Array: values }];
  if (name !== 'color') return floatPointer(vertices, name);
  return ['glColorPointer', 4, 'UNSIGNED_BYTE', 0, { Uint8Array: values.map((value) => Math.round(value * 255)) }];
}

const backwards = (vertices: Vertex[]) => ({ Uint16Array: range(vertices.length).reverse() });

const bind = (name: number): Call[] => [
  ['glBindBuffer', 'ARRAY_BUFFER', name],
  ['glBindBuffer', 'ELEMENT_ARRAY_BUFFER', name && name + 1],
];
const bound = (name: number, calls: Call[]) => [...bind(name), ...calls, ...bind(0)];

/** The size in bytes of some vertices, interleaved, and their floats. */
function interleaved(vertices: Vertex[]) {
  const floats = vertices.flatMap((vertex) => Object.keys(vertex).flatMap((name) => floatsOf([vertex], name)));
  return [floats.length * 4, { Float32Array: floats }];
}

function fromBuffer(vertices: Vertex[], draw: Call) {
  const names = Object.keys(vertices[0]);
  const offset = (count: number) => Object.values(vertices[0]).slice(0, count).flat().length * 4;
  const pointer = (name: string) => [...ATTRIBUTES[name][2], offset(names.length), offset(names.indexOf(name))] as Call;
  return fromArrays(vertices, pointer, [draw]);
}

/** The calls that make a list or buffers called `name` and `name + 1`, if any are needed, and those that draw. */
type Way = (mode: Mode, vertices: Vertex[], name: number) => { prepare?: Call[]; draw: Call[] };

/** A list and a buffer that many shapes use in turn, so each is rewritten while earlier draws may be waiting. */
const SHARED = 50;

const streamed =
  (write: (size: unknown, floats: unknown) => Call[]): Way =>
  (mode, vertices) => ({
    prepare: bound(SHARED, [['glBufferData', 'ARRAY_BUFFER', 1 << 16, null, 'STREAM_DRAW']]),
    draw: bound(SHARED, [
      ...write(...(interleaved(vertices) as [unknown, unknown])),
      ...fromBuffer(vertices, ['glDrawArrays', mode, 0, vertices.length]),
    ]),
  });

const immediately = (mode: Mode, vertices: Vertex[]) => block(mode, vertices.flatMap(callsFor));

export const BLOCK_WAYS: Record<string, Way> = {
  immediate: (mode, vertices) => ({ draw: immediately(mode, vertices) }),
  list: (mode, vertices, name) => ({
    prepare: [['glNewList', name, 'COMPILE'], ...immediately(mode, vertices), ['glEndList']],
    draw: [['glCallList', name]],
  }),
  sharedList: (mode, vertices) => ({
    draw: [['glNewList', SHARED, 'COMPILE'], ...immediately(mode, vertices), ['glEndList'], ['glCallList', SHARED]],
  }),
};

export const ARRAY_WAYS: Record<string, Way> = {
  arrays: (mode, vertices) => ({
    draw: fromArrays(vertices, (name) => floatPointer([vertices[1], ...vertices], name), [
      ['glDrawArrays', mode, 1, vertices.length],
    ]),
  }),
  elements: (mode, vertices) => ({
    draw: fromArrays(vertices, (name) => otherPointer(vertices.toReversed(), name), [
      ['glDrawElements', mode, vertices.length, 'UNSIGNED_SHORT', backwards(vertices)],
    ]),
  }),
  arrayElements: (mode, vertices) => ({
    draw: fromArrays(
      vertices,
      (name) => floatPointer(vertices, name),
      block(
        mode,
        vertices.map((_, at): Call => ['glArrayElement', at]),
      ),
    ),
  }),
  buffer: (mode, vertices, name) => ({
    prepare: bound(name, [['glBufferData', 'ARRAY_BUFFER', ...interleaved(vertices), 'STATIC_DRAW']]),
    draw: bound(name, fromBuffer(vertices, ['glDrawArrays', mode, 0, vertices.length])),
  }),
  indexedBuffer: (mode, vertices, name) => ({
    prepare: bound(name, [
      ['glBufferData', 'ARRAY_BUFFER', ...interleaved(vertices.toReversed()), 'STATIC_DRAW'],
      ['glBufferData', 'ELEMENT_ARRAY_BUFFER', vertices.length * 2, backwards(vertices), 'STATIC_DRAW'],
    ]),
    draw: bound(name, fromBuffer(vertices, ['glDrawElements', mode, vertices.length, 'UNSIGNED_SHORT', 0])),
  }),
  rewrittenBuffer: streamed((size, floats) => [['glBufferSubData', 'ARRAY_BUFFER', 0, size, floats]]),
  mappedBuffer: streamed((_, floats) => [
    ['glMapBuffer', 'ARRAY_BUFFER', 'WRITE_ONLY'],
    ['write', floats],
    ['glUnmapBuffer', 'ARRAY_BUFFER'],
  ]),
};

export const WAYS = { ...BLOCK_WAYS, ...ARRAY_WAYS };
