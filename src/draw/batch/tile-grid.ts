// The grid repeats across the window, which can only make it see more overlap than there is.
const TILE_SHIFT = 3;
const GRID_SIDE = 128;
/** A footprint of more tiles than this is not worth following tile by tile. */
const MOST_TILES = 1 << 10;

const tileAt = (x: number, y: number): number => (y & (GRID_SIDE - 1)) * GRID_SIDE + (x & (GRID_SIDE - 1));

/** Remembers, for each tile of 8 by 8 pixels, the number of the last draw that touches it. */
export class TileGrid {
  private readonly tiles = new Int32Array(GRID_SIDE ** 2);
  private left = 0;
  private bottom = 0;
  private right = 0;
  private top = 0;

  /** Makes every tile's number -1. */
  clear(): void {
    this.tiles.fill(-1);
  }

  /** Chooses the tiles under a footprint, and returns false if they are too many. */
  select(edges: Float64Array): boolean {
    this.left = Math.floor(edges[0]) >> TILE_SHIFT;
    this.bottom = Math.floor(edges[1]) >> TILE_SHIFT;
    this.right = Math.floor(edges[2]) >> TILE_SHIFT;
    this.top = Math.floor(edges[3]) >> TILE_SHIFT;
    return (this.right - this.left + 1) * (this.top - this.bottom + 1) <= MOST_TILES;
  }

  /** The highest number among the chosen tiles. */
  latest(): number {
    const { tiles, left, right, top } = this;
    let latest = -1;
    for (let y = this.bottom; y <= top; y++)
      for (let x = left; x <= right; x++) latest = Math.max(latest, tiles[tileAt(x, y)]);
    return latest;
  }

  /** Gives the chosen tiles a number. */
  mark(draw: number): void {
    const { tiles, left, right, top } = this;
    for (let y = this.bottom; y <= top; y++) for (let x = left; x <= right; x++) tiles[tileAt(x, y)] = draw;
  }
}

/** One is enough, since a queue is drawn in one go. */
export const grid = new TileGrid();
