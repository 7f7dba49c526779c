import { GLU_INVALID_VALUE, GLU_OUT_OF_MEMORY } from '../constants.js';
import { Fault, logFault } from '../errors.js';
import { layoutOf, unitOf } from './layout.js';
import { StoredImage, type Pixels } from './memory.js';
import { product, resample } from './resample.js';
import { getStore } from './store.js';

const MAX_PIXELS = 8192 * 8192;

/** The fault of a size that has a side below `least`, or that is too large to hold. */
export function sizeFault(size: number[], least: number): Fault | undefined {
  const text = size.join(' by ');
  if (!size.every((side) => side >= least))
    return new Fault(GLU_INVALID_VALUE, `each side must be at least ${least}, got ${text}`);
  if (product(size) > MAX_PIXELS)
    return new Fault(GLU_OUT_OF_MEMORY, `an image may have ${MAX_PIXELS} pixels, got ${text}`);
  return undefined;
}

/**
 * Resizes an image into `dataOut`, and converts its type. The `GL_UNPACK_` state applies to `dataIn`, and the
 * `GL_PACK_` state to `dataOut`. Returns 0, or a GLU error code.
 */
export function gluScaleImage(
  format: number,
  wIn: number,
  hIn: number,
  typeIn: number,
  dataIn: Pixels,
  wOut: number,
  hOut: number,
  typeOut: number,
  dataOut: Pixels,
): number {
  const call = 'gluScaleImage';
  const sizeIn = [wIn, hIn].map(Math.trunc);
  const sizeOut = [wOut, hOut].map(Math.trunc);
  if ([...sizeIn, ...sizeOut].includes(0)) return 0;
  const fault = sizeFault(sizeIn, 0) ?? sizeFault(sizeOut, 0);
  if (fault) return logFault(call, fault);
  const layoutIn = layoutOf(format, typeIn);
  if (layoutIn instanceof Fault) return logFault(call, layoutIn);
  const layoutOut = layoutOf(format, typeOut);
  if (layoutOut instanceof Fault) return logFault(call, layoutOut);

  const source = new StoredImage(call, 'dataIn', dataIn, sizeIn, layoutIn, getStore('unpack'));
  const target = new StoredImage(call, 'dataOut', dataOut, sizeOut, layoutOut, getStore('pack'));
  // The two may be the same memory.
  source.detach();
  const { components, row } = resample(source.read(), sizeOut, true);
  const factors = Array.from({ length: components }, (_, c) => unitOf(layoutOut, c) / unitOf(layoutIn, c));
  const values = new Float32Array(sizeOut[0] * components);
  for (let y = 0; y < sizeOut[1]; y++) {
    values.set(row(y));
    factors.forEach((factor, component) => {
      if (factor !== 1) for (let i = component; i < values.length; i += components) values[i] *= factor;
    });
    target.writeRow(y, values);
  }
  return 0;
}
