// A stand-in for WEBGL_provoking_vertex, which SwiftShader lacks. The function travels to the page as text.

/**
 * Offers the extension. A draw with a flat varying under the first-vertex rule is made with each primitive turned, so
 * that its first vertex comes last. The global `draws` says of each draw whether it was `flat`, and by which `rule`.
 */
export function offerProvokingVertex() {
  const { prototype } = WebGL2RenderingContext;
  const real = Object.fromEntries(
    Object.entries(Object.getOwnPropertyDescriptors(prototype)).map(([name, { value }]) => [name, value]),
  );
  const [NAME, FIRST, LAST] = ['WEBGL_provoking_vertex', 0x8e4d, 0x8e4e];
  const [rules, flatPrograms] = [new WeakMap(), new WeakSet()];
  const draws = (globalThis.draws = []);

  prototype.getSupportedExtensions = function () {
    return [...real.getSupportedExtensions.call(this), NAME];
  };
  prototype.getExtension = function (name) {
    if (name !== NAME) return real.getExtension.call(this, name);
    const provokingVertexWEBGL = (convention: number) => void rules.set(this, convention === FIRST ? 'first' : 'last');
    return { FIRST_VERTEX_CONVENTION_WEBGL: FIRST, LAST_VERTEX_CONVENTION_WEBGL: LAST, provokingVertexWEBGL };
  };

  // A source may say `flat` where the preprocessor drops it. One that needs the word fails to compile without it.
  function needsFlat(gl, shader) {
    const source = gl.getShaderSource(shader);
    if (!/\bflat\b/.test(source)) return false;
    const copy = gl.createShader(gl.getShaderParameter(shader, gl.SHADER_TYPE));
    gl.shaderSource(copy, source.replace(/\bflat\b/g, 'not_a_qualifier'));
    gl.compileShader(copy);
    return !gl.getShaderParameter(copy, gl.COMPILE_STATUS);
  }
  prototype.linkProgram = function (program) {
    if (this.getAttachedShaders(program).some((shader) => needsFlat(this, shader))) flatPrograms.add(program);
    real.linkProgram.call(this, program);
  };

  const sequence = (length: number, item) => Array.from({ length }, (_, at) => item(at));
  /** For each mode but points, the places in a run of `n` vertices of each primitive, turned. */
  const TURNED = {
    [prototype.LINES]: (n) => sequence(n / 2, (i) => [2 * i + 1, 2 * i]),
    [prototype.LINE_STRIP]: (n) => sequence(n - 1, (i) => [i + 1, i]),
    [prototype.LINE_LOOP]: (n) => sequence(n, (i) => [(i + 1) % n, i]),
    [prototype.TRIANGLES]: (n) => sequence(n / 3, (i) => [3 * i + 1, 3 * i + 2, 3 * i]),
    [prototype.TRIANGLE_STRIP]: (n) => sequence(n - 2, (i) => (i & 1 ? [i + 2, i + 1, i] : [i + 1, i + 2, i])),
    [prototype.TRIANGLE_FAN]: (n) => sequence(n - 2, (i) => [i + 2, 0, i + 1]),
  };

  /** A draw's indices, in the runs that restart indices part. */
  function runsOf(gl, count: number, type: number, offset: number) {
    const Type = { [gl.UNSIGNED_BYTE]: Uint8Array, [gl.UNSIGNED_SHORT]: Uint16Array }[type] ?? Uint32Array;
    const indices = new Type(count);
    gl.getBufferSubData(gl.ELEMENT_ARRAY_BUFFER, offset, indices);
    const runs = [[]];
    for (const index of indices) {
      if (index === 256 ** Type.BYTES_PER_ELEMENT - 1) runs.push([]);
      else runs.at(-1).push(index);
    }
    return runs;
  }

  function drawTurned(gl, mode: number, runs: number[][], instances = 1) {
    const turned = runs.flatMap((run) => TURNED[mode](run.length).flatMap((places) => places.map((at) => run[at])));
    const bound = gl.getParameter(gl.ELEMENT_ARRAY_BUFFER_BINDING);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, Uint32Array.from(turned), gl.STREAM_DRAW);
    const separate = mode < gl.TRIANGLES ? gl.LINES : gl.TRIANGLES;
    real.drawElementsInstanced.call(gl, separate, turned.length, gl.UNSIGNED_INT, 0, instances);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, bound);
  }

  const ofArrays = (_, first, count, instances) => [[sequence(count, (at) => first + at)], instances];
  const ofElements = (gl, count, type, offset, instances) => [runsOf(gl, count, type, offset), instances];
  for (const [name, runsAndInstances] of Object.entries({
    drawArrays: ofArrays,
    drawArraysInstanced: ofArrays,
    drawElements: ofElements,
    drawElementsInstanced: ofElements,
    drawRangeElements: (gl, _start, _end, ...rest) => ofElements(gl, ...rest),
  })) {
    prototype[name] = function (mode, ...rest) {
      const [flat, rule] = [flatPrograms.has(this.getParameter(this.CURRENT_PROGRAM)), rules.get(this) ?? 'last'];
      draws.push({ flat, rule });
      if (flat && rule === 'first' && mode in TURNED) drawTurned(this, mode, ...runsAndInstances(this, ...rest));
      else real[name].call(this, mode, ...rest);
    };
  }
}
