// Bézier patches over the unit square.

export type Point = number[];
/** Control points, by u and then by v. */
export type Net = Point[][];

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  const items: Item[] = [];
  for (let index = 0; index < count; index++) items.push(make(index));
  return items;
}

/** The sum of `points`, each times its weight. */
export function blend(points: Point[], weights: number[]): Point {
  const sum = points[0].map(() => 0);
  for (let i = 0; i < weights.length; i++) {
    for (let c = 0; c < sum.length; c++) sum[c] += weights[i] * points[i][c];
  }
  return sum;
}

export function transpose(net: Net): Net {
  return net[0].map((_, j) => net.map((row) => row[j]));
}

function bernstein(order: number, t: number): number[] {
  const basis = [1];
  while (basis.length < order) {
    basis.push(0);
    for (let i = basis.length - 1; i > 0; i--) basis[i] = (1 - t) * basis[i] + t * basis[i - 1];
    basis[0] *= 1 - t;
  }
  return basis;
}

export function evaluate(net: Net, u: number, v: number): Point {
  const across = bernstein(net[0].length, v);
  return blend(
    net.map((row) => blend(row, across)),
    bernstein(net.length, u),
  );
}

/** The net of the derivative in u. */
export function byU(net: Net): Net {
  const degree = net.length - 1;
  if (degree === 0) return [net[0].map((point) => point.map(() => 0))];
  return times(degree, (i) => net[i].map((point, j) => point.map((value, c) => degree * (net[i + 1][j][c] - value))));
}

/** The net of the derivative in v. */
export function byV(net: Net): Net {
  return transpose(byU(transpose(net)));
}

/** No point of a patch is further from the origin than this. For a derivative, it bounds the speed or the bend. */
export function reach(net: Net): number {
  let most = 0;
  for (const row of net) for (const point of row) most = Math.max(most, Math.hypot(...point));
  return most;
}

/** A point of `dimensions` coordinates, divided by its weight if it has one. */
export function cartesian(point: Point, dimensions: number): Point {
  return point.length > dimensions ? times(dimensions, (c) => point[c] / point[dimensions]) : point;
}
