// Vertex arrays and buffer objects.
import { command, name, numbers, oneOf, only, out, size, strictly, whole, refused } from '../arguments.js';
import { unit, bytes, primitive, names } from './forms.js';

// Mesa refuses a negative stride, but takes the rest of that call.
const stride = numbers([0, 16, 32]);
const counted = [stride, whole(0, 9), numbers([0])];
const indexType = numbers(['UNSIGNED_BYTE'], ['BYTE', 'FLOAT']);
const floats = only('floats');
const buffer = strictly('ARRAY_BUFFER ELEMENT_ARRAY_BUFFER');
export const arrays = [
  command('ClientActiveTexture', unit),
  // Mesa's glInterleavedArrays leaves the secondary colour and fog arrays on, against section 2.8.
  command(
    'EnableClientState DisableClientState',
    strictly('VERTEX_ARRAY NORMAL_ARRAY COLOR_ARRAY INDEX_ARRAY TEXTURE_COORD_ARRAY EDGE_FLAG_ARRAY'),
  ),
  command('VertexPointer TexCoordPointer', whole(1, 4, 0, 5), strictly('SHORT INT FLOAT DOUBLE'), stride, numbers([0])),
  command('ColorPointer', whole(3, 4, 2, 5), strictly('BYTE UNSIGNED_SHORT FLOAT'), stride, numbers([0])),
  // Mesa also takes a size of 4.
  command('SecondaryColorPointer', whole(3, 3, 2, 5), strictly('BYTE UNSIGNED_INT DOUBLE'), stride, numbers([0])),
  command(
    'NormalPointer IndexPointer FogCoordPointer',
    only('FLOAT DOUBLE BYTE UNSIGNED_BYTE SHORT'),
    stride,
    numbers([0]),
  ),
  command('EdgeFlagPointer', stride, numbers([0])),
  // Mesa ignores the count that these take, and so never refuses one.
  command('VertexPointerEXT TexCoordPointerEXT ColorPointerEXT', whole(3, 4, 5), strictly('SHORT FLOAT'), ...counted),
  command('NormalPointerEXT IndexPointerEXT', strictly('SHORT FLOAT'), ...counted),
  command('EdgeFlagPointerEXT', ...counted),
  command(
    'InterleavedArrays',
    oneOf('V2F V3F C4UB_V2F C3F_V3F N3F_V3F C4F_N3F_V3F T2F_V3F T4F_V4F T2F_C4UB_V3F T4F_C4F_N3F_V4F'),
    stride,
    numbers([0]),
  ),
  command('BindBuffer', buffer, name),
  command('IsBuffer', name),
  command(
    'GetPointerv',
    strictly('INDEX_ARRAY_POINTER TEXTURE_COORD_ARRAY_POINTER SELECTION_BUFFER_POINTER'),
    only('pointer'),
  ),
  // These arrays point at nothing, so good draws are left to feedback, selection and pictures.
  ...[
    command('DrawArrays', primitive, numbers([0]), size),
    command('DrawElements', primitive, size, indexType, only('indices')),
    command('DrawRangeElements', primitive, numbers([0], [16]), numbers([15]), size, indexType, only('indices')),
    command('MultiDrawArrays', primitive, numbers([[0, 0]]), numbers([[1, 1]], [[0, -1]]), whole(2, 2, -1)),
  ].map(refused),
];

export const buffers = [
  command('BindBuffer', buffer, name),
  command('BindBuffer', only('ARRAY_BUFFER'), numbers([1000])),
  command('BufferData', only('ARRAY_BUFFER'), numbers([16]), bytes, only('STATIC_DRAW')),
  command('DeleteBuffers', whole(0, 2, -1), names),
  command('IsBuffer', name),
  ...[
    command('BufferData', buffer, numbers([8, 16]), bytes, only('STATIC_DRAW STREAM_READ DYNAMIC_COPY')),
    command('BufferSubData', buffer, whole(0, 9), whole(1, 8), floats),
    command('GetBufferSubData', buffer, whole(0, 9), whole(1, 8), only('pixels')),
    command('MapBuffer', buffer, only('READ_ONLY WRITE_ONLY READ_WRITE')),
    command('UnmapBuffer', buffer),
    command('GetBufferPointerv', buffer, only('BUFFER_MAP_POINTER'), only('pointer')),
    command('GetBufferParameteriv', buffer, only('BUFFER_SIZE BUFFER_USAGE BUFFER_MAPPED'), out),
  ].map(({ good }) => ({ good, any: good })),
];
