import {
  GL_CURRENT_QUERY,
  GL_FALSE,
  GL_QUERY_COUNTER_BITS,
  GL_QUERY_RESULT,
  GL_QUERY_RESULT_AVAILABLE,
  GL_SAMPLES_PASSED,
  GL_TRUE,
} from '../constants/index.js';
import type { Floats, Output } from '../util/memory.js';
import { command, immediate, query } from './support/command.js';
import { invalidOperation, oneOf } from './support/errors.js';
import type { GLContext } from './support/gl-context.js';
import { generateNames, namesOf, toGLboolean, writeResult } from './support/values.js';

const TARGETS = [GL_SAMPLES_PASSED];

function endQuery(gl: GLContext): void {
  const counted = gl.queries.get(gl.state.rendering.query);
  gl.flush('query');
  const result = gl.backend.endQuery();
  if (counted) counted.result = result;
  gl.set('rendering', { query: 0 });
}

/** Writes `n` query names that are not in use. */
export const glGenQueries = immediate('glGenQueries', (gl, n: number, ids: Output) =>
  generateNames(gl.queries, n, ids),
);

/** Deletes queries, ending one that is counting. */
export const glDeleteQueries = immediate('glDeleteQueries', (gl, n: number, ids: Floats) => {
  for (const name of namesOf(n, ids)) {
    if (name && name === gl.state.rendering.query) endQuery(gl);
    gl.queries.delete(name);
  }
});

/** Whether a name is that of a query that has been begun. */
export const glIsQuery = query('glIsQuery', GL_FALSE, (gl, id: number) => toGLboolean(gl.queries.get(id)));

/** Starts to count the samples that pass the depth test. */
export const glBeginQuery = command('glBeginQuery', (gl, target: number, id: number) => {
  oneOf('target', target, TARGETS);
  if (gl.state.rendering.query)
    throw invalidOperation(`query ${gl.state.rendering.query} is still counting; is a glEndQuery missing?`);
  if (!(id >>> 0)) throw invalidOperation('id cannot be 0');
  gl.queries.set(id >>> 0, { result: () => 0 });
  gl.set('rendering', { query: id >>> 0 });
});

/** Stops counting. */
export const glEndQuery = command('glEndQuery', (gl, target: number) => {
  oneOf('target', target, TARGETS);
  if (!gl.state.rendering.query) throw invalidOperation('no query is counting; is a glBeginQuery missing?');
  endQuery(gl);
});

/** Gets the name of the query that is counting, or the number of bits in a count. */
export const glGetQueryiv = immediate('glGetQueryiv', (gl, target: number, pname: number, params: Output) => {
  oneOf('target', target, TARGETS);
  oneOf('pname', pname, [GL_CURRENT_QUERY, GL_QUERY_COUNTER_BITS]);
  writeResult(params, pname === GL_CURRENT_QUERY ? gl.state.rendering.query : 32, 'integer', 'integer');
});

function getResult(gl: GLContext, id: number, pname: number, out: Output, largest: number): void {
  const found = gl.queries.get(id);
  if (!found) throw invalidOperation(`${id} is not the name of a query that has been begun`);
  if (id === gl.state.rendering.query) throw invalidOperation(`query ${id} is still counting`);
  oneOf('pname', pname, [GL_QUERY_RESULT, GL_QUERY_RESULT_AVAILABLE]);
  writeResult(out, pname === GL_QUERY_RESULT ? Math.min(found.result(), largest) : GL_TRUE, 'integer', 'integer');
}

/** Gets a query's count, waiting for the GPU if it must; or whether the count can be had, which it always can. */
export const glGetQueryObjectiv = immediate('glGetQueryObjectiv', (gl, id: number, pname: number, params: Output) =>
  getResult(gl, id, pname, params, 2 ** 31 - 1),
);
/** glGetQueryObjectiv, as an unsigned integer. */
export const glGetQueryObjectuiv = immediate('glGetQueryObjectuiv', (gl, id: number, pname: number, params: Output) =>
  getResult(gl, id, pname, params, 2 ** 32 - 1),
);
