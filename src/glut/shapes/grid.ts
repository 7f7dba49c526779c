// Every curved shape is a grid of vertices, walked by rows and columns.
import { GL_TRIANGLE_STRIP, glBegin, glEnd } from '../../index.js';

/** Sends GL the vertex at a row and a column, with its normal. */
export type Grid = (row: number, column: number) => void;

/** The same grid with its rows and columns swapped. */
export function transposed(grid: Grid): Grid {
  return (row, column) => grid(column, row);
}

/** Fills the band between two rows, from column 0 to `lastColumn`. */
export function drawBand(grid: Grid, row: number, otherRow: number, lastColumn: number): void {
  glBegin(GL_TRIANGLE_STRIP);
  for (let column = 0; column <= lastColumn; column++) {
    grid(row, column);
    grid(otherRow, column);
  }
  glEnd();
}

/** Draws a line strip or loop through the first `columns` vertices of each row in [firstRow, endRow). */
export function drawRows(mode: number, grid: Grid, firstRow: number, endRow: number, columns: number): void {
  for (let row = firstRow; row < endRow; row++) {
    glBegin(mode);
    for (let column = 0; column < columns; column++) grid(row, column);
    glEnd();
  }
}
