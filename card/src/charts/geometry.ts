/** From values to SVG coordinates and paths. */
export type Range = [number, number];
export type Scale = (value: number) => number;
type Vertex = [x: number, y: number];

/** Map one range onto another. What lies outside stays at the edge. */
export function scale([from, to]: Range, [start, end]: Range): Scale {
  return (value) => {
    const share = to === from ? 0.5 : (value - from) / (to - from);
    return start + Math.min(Math.max(share, 0), 1) * (end - start);
  };
}

/** Split items into runs, wherever one does not follow on from the one before. */
export function runs<T>(items: T[], follows: (item: T, previous: T) => boolean): T[][] {
  const found: T[][] = [];
  items.forEach((item, index) => {
    if (index && follows(item, items[index - 1]!)) found.at(-1)!.push(item);
    else found.push([item]);
  });
  return found;
}

/** Return a path through each run of vertices. A run of one is a dot, given round line caps. */
export function path(vertexRuns: Vertex[][]): string {
  const write = ([x, y]: Vertex) => `${x.toFixed(1)} ${y.toFixed(1)}`;
  return vertexRuns.map((vertices) => `M${vertices.map(write).join("L")}h0`).join("");
}
