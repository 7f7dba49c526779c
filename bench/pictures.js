import { PNG } from 'pngjs';

/** Pictures agree if no more than this share of the drawn pixels differ: edges may fall either way. */
export const MOST_DIFFERING = 0.02;
/** A pixel differs if a channel is further off than this. */
const TOLERANCE = 4;

/** The pixels that differ between two PNGs in base 64, as a share of those that either draws. Two blanks give 1. */
export function differingShare(first, second) {
  const [a, b] = [first, second].map((png) => PNG.sync.read(Buffer.from(png, 'base64')).data);
  let [drawn, differing] = [0, 0];
  for (let red = 0; red < a.length; red += 4) {
    const channels = [red, red + 1, red + 2];
    if (channels.some((at) => a[at] || b[at])) drawn++;
    if (channels.some((at) => Math.abs(a[at] - b[at]) > TOLERANCE)) differing++;
  }
  return drawn ? differing / drawn : 1;
}
