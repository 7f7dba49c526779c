// Hardware that no browser has. Each part behaves as GLUT does on a machine without it.
import * as GLUT from './constants.js';
import { answer, callbackOrNull, warn } from './report.js';
import { program } from './state.js';

type Callback<Args extends number[]> = ((...args: Args) => void) | null;

/** Makes the function that registers a callback which nothing will ever call. */
function neverCalled<Args extends number[]>(call: string): (callback: Callback<Args>) => void {
  return (callback) => void callbackOrNull(call, callback);
}

/** There is no spaceball, so the callback is never called. */
export const glutSpaceballMotionFunc = neverCalled<[x: number, y: number, z: number]>('glutSpaceballMotionFunc');
/** There is no spaceball, so the callback is never called. */
export const glutSpaceballRotateFunc = neverCalled<[x: number, y: number, z: number]>('glutSpaceballRotateFunc');
/** There is no spaceball, so the callback is never called. */
export const glutSpaceballButtonFunc = neverCalled<[button: number, state: number]>('glutSpaceballButtonFunc');
/** There is no button box, so the callback is never called. */
export const glutButtonBoxFunc = neverCalled<[button: number, state: number]>('glutButtonBoxFunc');
/** There are no dials, so the callback is never called. */
export const glutDialsFunc = neverCalled<[dial: number, value: number]>('glutDialsFunc');
/** There is no tablet, so the callback is never called. A pen is a mouse. */
export const glutTabletMotionFunc = neverCalled<[x: number, y: number]>('glutTabletMotionFunc');
/** There is no tablet, so the callback is never called. A pen is a mouse. */
export const glutTabletButtonFunc =
  neverCalled<[button: number, state: number, x: number, y: number]>('glutTabletButtonFunc');
/** There are no overlays, so the callback is never called. */
export const glutOverlayDisplayFunc = neverCalled<[]>('glutOverlayDisplayFunc');

/** Makes a function that only says why it does nothing. */
const unavailable = (call: string, cause: string) => () => warn(call, cause);

const NO_OVERLAY = 'there are no overlays; see glutLayerGet(GLUT_OVERLAY_POSSIBLE)';
const NO_RESIZING = 'there is no video resizing; see glutVideoResizeGet(GLUT_VIDEO_RESIZE_POSSIBLE)';

type Rectangle = (x: number, y: number, width: number, height: number) => void;

/** Logs that there are no overlays. */
export const glutEstablishOverlay = unavailable('glutEstablishOverlay', NO_OVERLAY);
/** Logs that there are no overlays. */
export const glutShowOverlay = unavailable('glutShowOverlay', NO_OVERLAY);
/** Logs that there are no overlays. */
export const glutHideOverlay = unavailable('glutHideOverlay', NO_OVERLAY);
/** Logs that there are no overlays. */
export const glutPostOverlayRedisplay = unavailable('glutPostOverlayRedisplay', NO_OVERLAY);
/** Logs that there are no overlays. */
export const glutPostWindowOverlayRedisplay: (id: number) => void = unavailable(
  'glutPostWindowOverlayRedisplay',
  NO_OVERLAY,
);
/** Logs that there is no video resizing. */
export const glutSetupVideoResizing = unavailable('glutSetupVideoResizing', NO_RESIZING);
/** Logs that there is no video resizing. */
export const glutStopVideoResizing = unavailable('glutStopVideoResizing', NO_RESIZING);
/** Logs that there is no video resizing. */
export const glutVideoResize: Rectangle = unavailable('glutVideoResize', NO_RESIZING);
/** Logs that there is no video resizing. */
export const glutVideoPan: Rectangle = unavailable('glutVideoPan', NO_RESIZING);

/** Does nothing, as for any window without an overlay. */
export function glutRemoveOverlay(): void {
  // GLUT allows the call whether or not there is an overlay to remove.
}

/** Accepts GLUT_NORMAL, which is the only layer. */
export function glutUseLayer(layer: number): void {
  if (layer !== GLUT.GLUT_NORMAL) warn('glutUseLayer', NO_OVERLAY);
}

const LAYERS = {
  [GLUT.GLUT_OVERLAY_POSSIBLE]: () => 0,
  [GLUT.GLUT_LAYER_IN_USE]: () => GLUT.GLUT_NORMAL,
  [GLUT.GLUT_HAS_OVERLAY]: () => 0,
  [GLUT.GLUT_TRANSPARENT_INDEX]: () => -1,
  [GLUT.GLUT_NORMAL_DAMAGED]: () => program.window?.damaged ?? 0,
  [GLUT.GLUT_OVERLAY_DAMAGED]: () => -1,
};

/** Answers a question about the current window's layers. */
export function glutLayerGet(query: number): number {
  return answer('glutLayerGet', LAYERS, query);
}

/** Answers 0 to every GLUT_VIDEO_RESIZE_* question. */
export function glutVideoResizeGet(query: number): number {
  if (query >= GLUT.GLUT_VIDEO_RESIZE_POSSIBLE && query <= GLUT.GLUT_VIDEO_RESIZE_HEIGHT) return 0;
  return answer('glutVideoResizeGet', {}, query);
}
