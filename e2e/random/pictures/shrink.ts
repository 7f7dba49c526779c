// Makes a failing picture small. fast-check's own way takes hundreds of tries, and here each may compile shaders.
import type { Part, Picture } from './script.js';

/** Plainer forms of a shape. */
function plainer(part: Part): ((shape: Part) => Part)[] {
  if (!('shape' in part)) return [];
  const withShape = (change) => (old) => ({ ...old, shape: { ...old.shape, ...change(old.shape) } });
  return [
    (old) => ({ ...old, way: 'immediate' }),
    withShape(() => ({ large: false })),
    withShape(() => ({ tilted: false })),
    ...part.shape.attributes.map((dropped) =>
      withShape(({ attributes }) => ({ attributes: attributes.filter((name) => name !== dropped) })),
    ),
  ];
}

/** Drops parts, then makes the shapes plainer, for as long as the picture still fails. */
export async function shrink(picture: Picture, fails: (smaller: Picture) => Promise<boolean>) {
  let { parts } = picture;
  async function attempt(smaller: Part[]) {
    if (JSON.stringify(smaller) !== JSON.stringify(parts) && (await fails({ ...picture, parts: smaller })))
      parts = smaller;
  }
  for (let size = parts.length >> 1; size > 0; size >>= 1) {
    for (let end = parts.length; end > 0; end -= size)
      await attempt(parts.filter((_, at) => at < end - size || at >= end));
  }
  for (const [at, part] of parts.entries())
    for (const change of plainer(part)) await attempt(parts.with(at, change(parts[at])));
  return { ...picture, parts };
}
