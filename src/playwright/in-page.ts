// Playwright sends these to the page as text, so each must stand alone.

/** Replaces `Math.random` with a 32-bit counter passed through an integer hash. */
export function seedRandom(seed: number): void {
  let counter = seed | 0;
  Math.random = () => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** Keeps each WebGL canvas readable. Otherwise the browser may empty it once it is on screen. */
export function preserveDrawingBuffers(): void {
  const { prototype } = HTMLCanvasElement;
  prototype.getContext = new Proxy(Reflect.get(prototype, 'getContext'), {
    apply: (getContext, canvas, [kind, options]: [string, object?]): unknown =>
      Reflect.apply(getContext, canvas, [
        kind,
        kind === 'webgl2' ? { ...options, preserveDrawingBuffer: true } : options,
      ]),
  });
}

/** A canvas's size and its RGBA bytes, top row first, in base64 because an array of numbers travels slowly. */
export function readCanvas(canvas: HTMLCanvasElement): { width: number; height: number; base64: string } {
  const { width, height } = canvas;
  const copy = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!copy) throw new Error('The browser gave no 2D context to copy the canvas into');
  copy.drawImage(canvas, 0, 0);
  const { data } = copy.getImageData(0, 0, width, height);
  let bytes = '';
  for (let at = 0; at < data.length; at += 8192) bytes += String.fromCharCode(...data.subarray(at, at + 8192));
  return { width, height, base64: btoa(bytes) };
}
