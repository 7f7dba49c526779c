/** A point as GL was given it, in window coordinates. */
export interface Point {
  x: number;
  y: number;
  size: number;
  smooth: boolean;
}

/** Paints a square of coverages, bottom row first, as a grid of large pixels, and the ideal point over them. */
export function magnify(canvas: HTMLCanvasElement, coverage: number[], { x, y, size, smooth }: Point): void {
  const pen = canvas.getContext('2d');
  if (!pen) return;
  const side = Math.sqrt(coverage.length);
  const cell = canvas.width / side;
  pen.fillStyle = '#252c3d';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.font = `${cell * 0.36}px system-ui, sans-serif`;
  pen.textAlign = 'center';
  pen.textBaseline = 'middle';

  coverage.forEach((share, at) => {
    const left = (at % side) * cell;
    const top = (side - 1 - Math.floor(at / side)) * cell;
    for (const paint of ['#0a0d14', `rgb(255 177 61 / ${share})`]) {
      pen.fillStyle = paint;
      pen.fillRect(left + 1, top + 1, cell - 2, cell - 2);
    }
    pen.fillStyle = share > 0.55 ? '#0a0d14' : '#fff';
    if (share > 0 && share < 1) pen.fillText(`${Math.round(share * 100)}%`, left + cell / 2, top + cell / 2);
  });

  const [centreX, centreY, radius] = [x * cell, (side - y) * cell, (size * cell) / 2];
  pen.strokeStyle = '#7fb5ff';
  pen.lineWidth = 3;
  pen.beginPath();
  if (smooth) pen.arc(centreX, centreY, radius, 0, 2 * Math.PI);
  else pen.rect(centreX - radius, centreY - radius, 2 * radius, 2 * radius);
  pen.stroke();
  pen.fillStyle = '#1c5fd0';
  pen.beginPath();
  pen.arc(centreX, centreY, 6, 0, 2 * Math.PI);
  pen.fill();
}
