/** What `createContext` can be asked for. */
export interface ContextOptions {
  /** Keep alpha in the colour buffer. The canvas stays opaque. Default false. */
  alpha?: boolean;
  /** Have a 24-bit depth buffer. Default true. */
  depth?: boolean;
  /** Have an 8-bit stencil buffer. Default false. */
  stencil?: boolean;
  /** Have an accumulation buffer of 16 bits a channel. Default false. */
  accum?: boolean;
  /** Multisample. Default false. */
  antialias?: boolean;
  /** Draw to a back buffer, shown by `swapBuffers()`. Default false. */
  doubleBuffer?: boolean;
  /** Store 8-bit colour indexes, shown through the palette of `setColor`. Default false. */
  colorIndex?: boolean;
  /** Throw at a GL error instead of logging it. Default false. */
  debug?: boolean;
  /** Let the page show through by the colour buffer's alpha, taken as premultiplied. Implies `alpha`. Default false. */
  transparent?: boolean;
}

export type Config = Readonly<Required<ContextOptions>>;

/** Fills in the defaults, and drops what colour-index mode cannot have. */
export function resolveConfig(options: ContextOptions): Config {
  const rgba = !options.colorIndex;
  return {
    alpha: rgba && [options.alpha, options.transparent].some(Boolean),
    depth: options.depth ?? true,
    stencil: Boolean(options.stencil),
    accum: rgba && Boolean(options.accum),
    antialias: rgba && Boolean(options.antialias),
    doubleBuffer: Boolean(options.doubleBuffer),
    colorIndex: !rgba,
    debug: Boolean(options.debug),
    transparent: rgba && Boolean(options.transparent),
  };
}
