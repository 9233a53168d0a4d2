export function svg(width: number, height: number, ...shapes: string[]): string {
  const style = 'fill="none" stroke-linecap="round" stroke-linejoin="round"';
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" ${style}>${shapes.join("")}</svg>`;
}

/** A picture 400 units wide, on a ground of one colour. */
export function scene(height: number, ground: string, ...shapes: string[]): string {
  return svg(400, height, box(ground, 0, 0, 400, height), ...shapes);
}

export function box(color: string, x: number, y: number, w: number, h: number, r = 0): string {
  return `<rect x="${x}" y="${y}" width="${w}" height="${h}" rx="${r}" fill="${color}"/>`;
}

export function disc(color: string, x: number, y: number, r: number): string {
  return `<circle cx="${x}" cy="${y}" r="${r}" fill="${color}"/>`;
}

export function fill(color: string, path: string): string {
  return `<path d="${path}" fill="${color}"/>`;
}

export function stroke(color: string, width: number, path: string): string {
  return `<path d="${path}" stroke="${color}" stroke-width="${width}"/>`;
}

export function place(x: number, y: number, scale: number, shapes: string, turn = 0): string {
  return `<g transform="translate(${x} ${y}) rotate(${turn}) scale(${scale})">${shapes}</g>`;
}

export function repeat(times: number, draw: (index: number) => string): string {
  return Array.from({ length: times }, (_, index) => draw(index)).join("");
}
