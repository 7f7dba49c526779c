// GL_GENERATE_MIPMAP (OpenGL 1.5, 3.8.8). Levels are worked out when they are next needed, and only where they changed.
import { GL_DEPTH_COMPONENT } from '../../constants/index.js';
import { reduce, reducedBox } from '../../pixels/reduce.js';
import { bordersOf, sameForm } from './form.js';
import type { TextureImage } from './image.js';

/** The images of one face that follow from the first of them. */
export interface MipmapChain {
  readonly images: readonly TextureImage[];
  /** The version of the first that the others were made from; null if they have yet to be made. */
  madeFrom: number | null;
}

function makeInMemory({ images, madeFrom }: MipmapChain): void {
  const [base] = images;
  const borders = bordersOf(base.texture.target, base);
  base.fetch();
  let changed = madeFrom === null || images.some(({ holder }) => holder) ? [base.whole] : base.changes.since(madeFrom);
  for (let step = 1; step < images.length; step++) {
    const [above, image] = [images[step - 1], images[step]];
    const { version } = image.changes;
    image.abandon();
    for (const boxAbove of changed) {
      const box = reducedBox(boxAbove, above.size, image.size);
      reduce(image.plainTexels, above.plainTexels, box, borders);
      image.changes.add(box);
    }
    changed = image.changes.since(version);
  }
}

type Faces = readonly (MipmapChain | undefined)[];

/** A backend makes mipmaps only of colours, and for all the faces at once. */
function suitsBackend(faces: Faces): faces is readonly MipmapChain[] {
  const first = faces[0]?.images;
  if (!first || first[0].format === GL_DEPTH_COMPONENT) return false;
  return faces.every(
    (chain) =>
      chain?.images.length === first.length &&
      chain.images[0].level === first[0].level &&
      sameForm(chain.images[0], first[0]),
  );
}

/** Whether bringing the chains up to date could mean reading from a backend. */
export function mayWait(faces: Faces): boolean {
  return faces.some((chain) => chain?.images[0].holder) && !suitsBackend(faces);
}

/** Has the backend that holds a chain's base image make the levels. Returns whether it did. */
function makeInBackend(faces: Faces, { images }: MipmapChain): boolean {
  const { holder } = images[0];
  if (!holder || !suitsBackend(faces) || !holder.generateMipmaps(images[0], images.length)) return false;
  for (const chain of faces) {
    for (const image of chain.images.slice(1)) {
      image.abandon();
      image.noteHeld(holder, image.whole);
    }
    chain.madeFrom = chain.images[0].changes.version;
  }
  return true;
}

/** Brings the chains of a texture's faces up to date, each where its base image is. */
export function updateMipmaps(faces: Faces): void {
  for (const chain of faces) {
    if (!chain || chain.madeFrom === chain.images[0].changes.version || makeInBackend(faces, chain)) continue;
    makeInMemory(chain);
    chain.madeFrom = chain.images[0].changes.version;
  }
}
