// A quick first look at a piece of a block, which spares what is out of view from being transformed and lit.
import { mat4 } from 'gl-matrix';
import { GL_POLYGON, GL_TRIANGLE_FAN } from '../constants/index.js';
import type { Store } from '../context/store.js';
import { IndexList } from '../util/growable.js';
import { overlapOf, PIECE_VERTICES } from './pieces.js';
import type { Block } from './transform.js';

/** With no more vertices than this, looking first saves nothing. */
const FEW_VERTICES = 8;
/** Clipping rounds differently, so a vertex must be outside by this share of its w. */
const MARGIN = 2 ** -20;

const toClip = new Float64Array(16);
const outcodes = new Uint8Array(PIECE_VERTICES);
const runs = new IndexList(2 * PIECE_VERTICES + 2);

function findOutcodes({ vertices, layout: { stride } }: Block, first: number, count: number): void {
  const m = toClip;
  for (let i = 0, at = first * stride; i < count; i++, at += stride) {
    const x = vertices[at];
    const y = vertices[at + 1];
    const z = vertices[at + 2];
    const w = vertices[at + 3];
    const clipX = m[0] * x + m[4] * y + m[8] * z + m[12] * w;
    const clipY = m[1] * x + m[5] * y + m[9] * z + m[13] * w;
    const clipW = m[3] * x + m[7] * y + m[11] * z + m[15] * w;
    const edge = clipW + Math.abs(clipW) * MARGIN;
    outcodes[i] = +(clipX > edge) | (+(clipX < -edge) << 1) | (+(clipY > edge) << 2) | (+(clipY < -edge) << 3);
  }
}

function sharedOutcode(from: number, to: number): number {
  let shared = -1;
  for (let i = from; i < to; i++) shared &= outcodes[i];
  return shared;
}

function addRun(first: number, count: number): void {
  if (!count) return;
  runs.data[runs.length++] = first;
  runs.data[runs.length++] = count;
}

/**
 * The runs of a piece's vertices that may make something in view, each as its first vertex and its count. Put end to
 * end after `held` earlier vertices, they draw just what the whole piece would. The list is used again by the next call.
 */
export function visibleRuns(block: Block, first: number, count: number, held: number, store: Store): IndexList {
  const { mode } = block;
  let kept = 0;
  runs.length = 0;
  if (count > FEW_VERTICES && mode !== GL_TRIANGLE_FAN && mode !== GL_POLYGON) {
    const { step, trailing } = overlapOf(mode);
    mat4.multiply(toClip, store.projection.top, store.modelview.top);
    findOutcodes(block, first, count);
    for (let i = trailing + ((step - (held % step)) % step); i + step + trailing <= count;) {
      // A gap in a strip joins the vertices at its two sides, so those must be outside the same plane too.
      let shared = sharedOutcode(i - trailing, i + trailing);
      const gap = i;
      while (i + step + trailing <= count && (shared &= sharedOutcode(i + trailing, i + step + trailing))) i += step;
      if (i === gap) i += step;
      else {
        addRun(first + kept, gap - kept);
        kept = i;
        i += trailing;
      }
    }
  }
  addRun(first + kept, count - kept);
  return runs;
}
