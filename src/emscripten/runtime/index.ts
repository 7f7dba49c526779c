// What goes into a C program's page: gl1x, GLU and GLUT, with the means to call them from WebAssembly.
import * as glu from '../../glu/index.js';
import * as glut from '../../glut/index.js';
import * as gl from '../../index.js';
import { type Signature, SIGNATURES } from '../signatures.js';
import { bufferAdapters, glutAdapters } from './adapters.js';
import { Callbacks } from './callbacks.js';
import { Conversions } from './conversions.js';
import { Heap, type Host } from './heap.js';
import { hasContext, type Player, Queue } from './queue.js';

type Binding = (...args: number[]) => unknown;

/** Starts the bindings for one program. `makePlayer` comes from generate.ts. */
export function start(host: Host, makePlayer: (core: typeof gl) => Player) {
  const heap = new Heap(host);
  const queue = new Queue(host.memory, makePlayer(gl), [...SIGNATURES.keys()]);
  const callbacks = new Callbacks(host, heap, queue);
  const conversions = new Conversions(heap, callbacks);
  const functions: Record<string, unknown> = {
    ...gl,
    ...glu,
    ...glut,
    ...glutAdapters(host, callbacks),
    ...bufferAdapters(conversions),
  };

  /** Makes the function that WebAssembly imports under a name. */
  function bind(name: string): Binding {
    const { result, parameters } = SIGNATURES.get(name) as Signature;
    const target = functions[name] as (...args: unknown[]) => unknown;
    const converters = parameters.map((type) => conversions.forArgument(type));
    const convertResult = conversions.forResult(result);
    const needsContext = name in gl;
    return (...args) => {
      queue.drain();
      if (needsContext && !hasContext(name)) return 0;
      const converted = new Array<unknown>(converters.length);
      for (let at = 0; at < converters.length; at++) converted[at] = converters[at](args[at], args, at);
      const value = target(...converted);
      return value === null ? 0 : convertResult(value);
    };
  }

  return { gl, queue, bind };
}
