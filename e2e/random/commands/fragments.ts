// Rasterisation, and what happens to fragments.
import { between, command, flag, name, numbers, oneOf, only, out, real, size, strictly, whole } from '../arguments.js';
import { times, four, small, positive, face, comparison, parameters, names } from './forms.js';

export const rasterisation = [
  command('PointSize LineWidth', between(0, 9, 0, -1)),
  ...parameters(
    'PointParameter',
    '',
    [],
    [['POINT_SIZE_MIN POINT_SIZE_MAX POINT_FADE_THRESHOLD_SIZE', whole(0, 9, -1)]],
  ),
  // In a list, Mesa keeps only the first value of the integer form.
  command('PointParameterfv', strictly('POINT_DISTANCE_ATTENUATION'), four),
  command('LineStipple', numbers([-1, 0, 3, 300]), whole(0, 0xffff)),
  command('CullFace', face),
  command('FrontFace', oneOf('CW CCW')),
  command('PolygonMode', face, oneOf('POINT LINE FILL')),
  command('PolygonOffset', real, real),
  ...parameters(
    'Fog',
    '',
    [],
    [
      ['FOG_MODE', oneOf('EXP EXP2 LINEAR')],
      ['FOG_COORD_SRC', oneOf('FOG_COORD FRAGMENT_DEPTH')],
      ['FOG_DENSITY', positive],
      ['FOG_START FOG_END FOG_INDEX', small],
      ['FOG_COLOR'],
    ],
  ),
  command(
    'Hint',
    oneOf(
      'FOG_HINT LINE_SMOOTH_HINT POINT_SMOOTH_HINT POLYGON_SMOOTH_HINT PERSPECTIVE_CORRECTION_HINT GENERATE_MIPMAP_HINT TEXTURE_COMPRESSION_HINT',
    ),
    oneOf('FASTEST NICEST DONT_CARE'),
  ),
];

const factors = 'ZERO ONE SRC_COLOR ONE_MINUS_DST_COLOR SRC_ALPHA DST_ALPHA CONSTANT_COLOR ONE_MINUS_CONSTANT_ALPHA';
// Since OpenGL 3.3, GL_SRC_ALPHA_SATURATE may be a destination factor too.
const [source, destination] = [strictly(`${factors} SRC_ALPHA_SATURATE`), oneOf(factors)];
export const fragments = [
  command('Scissor', small, small, size, size),
  command('AlphaFunc', comparison, real),
  command('StencilFunc', comparison, whole(0, 255), whole(0, 300)),
  command('StencilOp', ...times(3, oneOf('KEEP ZERO REPLACE INCR DECR INVERT INCR_WRAP DECR_WRAP'))),
  command('StencilMask IndexMask ClearStencil', whole(0, 255)),
  command('DepthFunc', comparison),
  command('DepthMask', flag),
  command('ColorMask', ...times(4, flag)),
  command('BlendFunc', source, destination),
  command('BlendFuncSeparate', source, destination, source, destination),
  command('BlendEquation', oneOf('FUNC_ADD FUNC_SUBTRACT FUNC_REVERSE_SUBTRACT MIN MAX')),
  // Since OpenGL 3.0 these colours are kept unclamped.
  command('BlendColor ClearColor', ...times(4, between(0, 1))),
  command('ClearAccum', ...times(4, real)),
  command('ClearDepth ClearIndex', real),
  command('LogicOp', oneOf('CLEAR XOR COPY NAND SET')),
  command('SampleCoverage', real, flag),
  command('DrawBuffer', strictly('FRONT FRONT_LEFT LEFT FRONT_AND_BACK NONE RIGHT')),
  command('ReadBuffer', strictly('FRONT FRONT_LEFT LEFT RIGHT')),
  command('Clear', numbers([0, 0x100, 0x4700], [1])),
  command('Accum', oneOf('ACCUM LOAD MULT ADD RETURN'), real),
  command('Flush Finish'),
  command('BeginQuery', strictly('SAMPLES_PASSED'), name),
  command('EndQuery', strictly('SAMPLES_PASSED')),
  command('GetQueryiv', strictly('SAMPLES_PASSED'), strictly('CURRENT_QUERY'), out),
  command('IsQuery', name),
  command('DeleteQueries', whole(0, 2, -1), names),
  // Nothing is drawn in Node, so the count is left to the scenes.
  command('GetQueryObjectiv GetQueryObjectuiv', name, only('QUERY_RESULT'), only('unread')),
];
