// Hand-written WebGL2 for each workload. A baseline knows the shape of its scene: it has one small shader, indices
// made in advance, and no state to track. It does not know the values: the vertices, colours and matrices that the
// workload hands to GL in a frame, the baseline computes and uploads in that frame.
import * as boxes from './boxes.js';
import * as flat from './flat.js';
import * as surfaces from './surfaces.js';

/** Each takes a new WebGL2 context, and returns a function that clears the canvas and draws frame n. */
export const baselines = { ...boxes, ...flat, ...surfaces };
