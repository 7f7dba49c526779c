// A window's place on the page: its canvas, how large that is shown, and the subwindows over it.
import type { Position, Size } from '../state.js';

type Styles = Record<string, string>;

const FRONT = 2 ** 30;

const FILLING: Styles = {
  position: 'fixed',
  top: '0',
  left: '0',
  width: '100%',
  height: '100%',
  'max-width': 'none',
  'max-height': 'none',
  'margin-top': '0',
  'margin-left': '0',
  'box-sizing': 'border-box',
  'z-index': `${FRONT}`,
};

const pixels = (...lengths: string[]) => lengths.reduce((sum, length) => sum + (parseFloat(length) || 0), 0);

export class Surface {
  /** Aborts when the window is destroyed. */
  readonly signal: AbortSignal;
  /** How much of the canvas is scrolled into view, from 0 to 1. */
  inView = 1;
  hidden = false;
  /** Called when the page may have changed the canvas's size, or how much of it shows. */
  onChange = (): void => {};

  private readonly life = new AbortController();
  /** What the page had set, to put back when the window is destroyed. */
  private readonly pageStyles = new Map<string, string>();
  private readonly pageAttributes = new Map<string, string | null>();
  /** Whether the page's style sheet leaves the proportions to the canvas. */
  private readonly keepsProportions: boolean;
  /** The styles to go back to, while the canvas fills the viewport. */
  private windowedStyles: Styles | null = null;
  /** Holds the subwindows. It lies over the canvas, because wrapping a page's canvas would upset its layout. */
  private layer: HTMLElement | null = null;
  private readonly stacking = { lowest: 0, highest: 0 };

  /** Takes over a canvas of the page's. */
  static adopt(canvas: HTMLCanvasElement, fullResolution: boolean): Surface {
    return new Surface(canvas, false, fullResolution, null);
  }

  /** Adds a canvas to the end of the page. */
  static create(fullResolution: boolean): Surface {
    const canvas = document.createElement('canvas');
    canvas.style.cssText = 'display: block; max-width: 100%; outline-offset: 2px';
    // A script in the head runs before there is a body.
    (document.querySelector('body') ?? document.documentElement).append(canvas);
    return new Surface(canvas, true, fullResolution, null);
  }

  private constructor(
    readonly canvas: HTMLCanvasElement,
    /** Whether GLUT made the canvas. */
    readonly owned: boolean,
    private readonly fullResolution: boolean,
    private readonly parent: Surface | null,
  ) {
    this.signal = this.life.signal;
    this.keepsProportions = /^(auto|$)/.test(getComputedStyle(canvas).aspectRatio);
    for (const name of ['width', 'height']) this.pageAttributes.set(name, canvas.getAttribute(name));
    this.setAttributeIfUnset('tabindex', '0');
    this.setAttributeIfUnset('role', 'application');
    this.watch();
  }

  /** Adds a canvas over this one, for a subwindow. */
  createChild(): Surface {
    if (!this.layer) {
      this.layer = document.createElement('div');
      this.layer.style.cssText =
        'position: absolute; left: 0; top: 0; overflow: clip; isolation: isolate; pointer-events: none';
      this.canvas.after(this.layer);
      document.addEventListener('scroll', () => this.placeLayer(), { capture: true, signal: this.signal });
    }
    const canvas = document.createElement('canvas');
    canvas.style.cssText = 'all: revert; position: absolute; pointer-events: auto';
    this.layer.append(canvas);
    const child = new Surface(canvas, true, this.fullResolution, this);
    child.restack('highest');
    this.placeLayer();
    return child;
  }

  /** Window pixels to a CSS pixel. */
  get density(): number {
    return this.fullResolution ? devicePixelRatio : 1;
  }

  get filling(): boolean {
    return this.windowedStyles !== null;
  }

  /** Where the window is, in window pixels: in its parent, or else in the viewport. */
  get position(): Position {
    const { left, top } = this.parent ? this.canvas.style : this.canvas.getBoundingClientRect();
    return { x: Math.round(pixels(`${left}`) * this.density), y: Math.round(pixels(`${top}`) * this.density) };
  }

  /** Moves a subwindow within its parent. The page places the others. */
  moveTo(x: number, y: number): void {
    if (this.parent) this.setStyles({ left: `${x / this.density}px`, top: `${y / this.density}px` });
  }

  /** Puts a subwindow over or under its siblings. */
  restack(end: 'lowest' | 'highest'): void {
    if (!this.parent) return;
    this.parent.stacking[end] += end === 'highest' ? 1 : -1;
    this.setStyles({ 'z-index': `${this.parent.stacking[end]}` });
    this.placeLayer();
  }

  /**
   * Sets the size, in CSS pixels, that the canvas has where the page's CSS does not decide.
   * Containment keeps the size of its buffers out of the layout; otherwise each would follow the other.
   */
  setNaturalSize({ width, height }: Size): void {
    this.setStyles({ contain: 'size', 'contain-intrinsic-size': `${width}px ${height}px` });
    if (this.keepsProportions) this.setStyles({ 'aspect-ratio': `auto ${width} / ${height}` });
  }

  /** Gives the canvas as many pixels as the page shows of it. Returns whether its size changed. */
  fit(shown = this.shownSize()): boolean {
    this.placeLayer();
    if (!shown) return false;
    const width = Math.max(Math.round(shown.width * this.density), 1);
    const height = Math.max(Math.round(shown.height * this.density), 1);
    if (width === this.canvas.width && height === this.canvas.height) return false;
    Object.assign(this.canvas, { width, height });
    return true;
  }

  /** The size of the picture in CSS pixels, or null where the page does not show the canvas. */
  shownSize(): Size | null {
    if (this.canvas.clientWidth === 0 || this.canvas.clientHeight === 0) return null;
    const style = getComputedStyle(this.canvas);
    const size = { width: pixels(style.width), height: pixels(style.height) };
    if (style.boxSizing === 'border-box') {
      size.width -= pixels(style.paddingLeft, style.paddingRight, style.borderLeftWidth, style.borderRightWidth);
      size.height -= pixels(style.paddingTop, style.paddingBottom, style.borderTopWidth, style.borderBottomWidth);
    }
    return size;
  }

  /** Where a mouse event is, in window pixels from the top left. */
  locate(event: MouseEvent): Position {
    const { paddingLeft, paddingTop } = getComputedStyle(this.canvas);
    return {
      x: (event.offsetX - pixels(paddingLeft)) * this.density,
      y: (event.offsetY - pixels(paddingTop)) * this.density,
    };
  }

  /** Makes the canvas cover the viewport, or puts it back. */
  setFilling(filling: boolean): void {
    if (filling === this.filling) return;
    const current = Object.fromEntries(
      Object.keys(FILLING).map((name) => [name, this.canvas.style.getPropertyValue(name)]),
    );
    this.setStyles(this.windowedStyles ?? FILLING);
    this.windowedStyles = filling ? current : null;
  }

  setHidden(hidden: boolean): void {
    if (hidden === this.hidden) return;
    this.hidden = hidden;
    this.setStyles({ display: hidden ? 'none' : (this.pageStyles.get('display') ?? '') });
    this.placeLayer();
  }

  /** Names the canvas for screen readers, unless the page has, and titles a page that has no canvas of its own. */
  setTitle(title: string): void {
    this.setAttributeIfUnset('aria-label', title);
    if (this.owned && !this.parent) document.title = title;
  }

  setStyles(styles: Styles): void {
    const { style } = this.canvas;
    for (const [name, value] of Object.entries(styles)) {
      if (!this.pageStyles.has(name)) this.pageStyles.set(name, style.getPropertyValue(name));
      style.setProperty(name, value);
    }
  }

  /** Listens to the canvas until the window is destroyed. */
  listen<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void {
    this.canvas.addEventListener(type, listener, { signal: this.signal, passive: false });
  }

  /** Removes a canvas that GLUT made, and leaves a page's canvas as it was found. */
  dispose(): void {
    this.life.abort();
    this.layer?.remove();
    if (this.owned) return this.canvas.remove();
    for (const [name, value] of this.pageStyles) this.canvas.style.setProperty(name, value);
    for (const [name, value] of this.pageAttributes) {
      if (value === null) this.canvas.removeAttribute(name);
      else this.canvas.setAttribute(name, value);
    }
  }

  private setAttributeIfUnset(name: string, value: string): void {
    if (!this.pageAttributes.has(name) && this.canvas.hasAttribute(name)) return;
    this.pageAttributes.set(name, null);
    this.canvas.setAttribute(name, value);
  }

  private placeLayer(): void {
    const { canvas, layer } = this;
    if (!layer) return;
    const size = this.shownSize();
    layer.style.display = size ? 'block' : 'none';
    if (!size) return;
    const { position, zIndex, paddingLeft, paddingTop } = getComputedStyle(canvas);
    Object.assign(layer.style, {
      position: position === 'fixed' ? 'fixed' : 'absolute',
      width: `${size.width}px`,
      height: `${size.height}px`,
      zIndex,
    });
    // Moving by the distance that is left works whatever the layer's containing block is.
    const [from, to] = [layer.getBoundingClientRect(), canvas.getBoundingClientRect()];
    const scale = from.width / size.width || 1;
    layer.style.left = `${pixels(layer.style.left, paddingLeft) + canvas.clientLeft + (to.left - from.left) / scale}px`;
    layer.style.top = `${pixels(layer.style.top, paddingTop) + canvas.clientTop + (to.top - from.top) / scale}px`;
  }

  private watch(): void {
    const { canvas, signal } = this;
    const changed = () => this.onChange();
    const resizes = new ResizeObserver(changed);
    resizes.observe(canvas);
    // The canvas can move without changing size, and its subwindows must go with it.
    resizes.observe(document.documentElement);
    const intersections = new IntersectionObserver(
      (entries) => {
        this.inView = entries[entries.length - 1].intersectionRatio;
        changed();
      },
      { threshold: [0, 0.01, 0.99] },
    );
    intersections.observe(canvas);
    signal.addEventListener('abort', () => {
      resizes.disconnect();
      intersections.disconnect();
    });
    const watchDensity = () => {
      changed();
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', watchDensity, {
        once: true,
        signal,
      });
    };
    watchDensity();
  }
}
