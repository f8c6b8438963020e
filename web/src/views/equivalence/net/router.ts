import type { Point, Rect } from './place.js';

/** Right, down, left, up. */
export type Direction = 0 | 1 | 2 | 3;
const directions: Direction[] = [0, 1, 2, 3];

/** Where an edge may leave or reach a node: a point on its outline, and the way out from there. */
export interface Port extends Point {
  out: Direction;
}

const cost = { step: 1, bend: 6, doorstep: 3, crossing: 20, overlap: 200 };

/**
 * Finds paths along a grid, around nodes and through no box that they have no business in. Edges
 * of one `bundle` lead to the same node and may merge; other edges may only cross at right angles.
 */
export class Router {
  /** How many times a path found no way but along or against another. */
  overlaps = 0;
  crossings = 0;

  private readonly width: number;
  private readonly steps: number[];
  /** The innermost box of each cell, or -1 under a node. */
  private readonly regions: Int32Array;
  /** Bit 0: on a box's top or bottom; bit 1: on one of its sides. */
  private readonly borders: Uint8Array;
  private readonly doorsteps: Uint8Array;
  /** For each cell, the bundle on the way to its right neighbour, then to the one below; or 0. */
  private readonly owners: Int32Array;
  /** For each bundle, the next cell towards its node. */
  private readonly onward = new Map<number, Map<number, number>>();

  constructor(width: number, height: number) {
    // A spare column, in no box, keeps a path from leaving one row's end for the next row's start.
    this.width = width + 2;
    this.steps = [1, this.width, -1, -this.width];
    const cells = this.width * (height + 1);
    this.regions = new Int32Array(cells).fill(-1);
    this.borders = new Uint8Array(cells);
    this.doorsteps = new Uint8Array(cells);
    this.owners = new Int32Array(2 * cells);
  }

  /** Outer boxes must come first. */
  addBox(rect: Rect, region: number): void {
    this.fill(rect, region);
    for (let x = rect.left; x <= rect.right; x++) {
      for (const y of [rect.top, rect.bottom]) this.borders[this.cell({ x, y })] |= 1;
    }
    for (let y = rect.top; y <= rect.bottom; y++) {
      for (const x of [rect.left, rect.right]) this.borders[this.cell({ x, y })] |= 2;
    }
  }

  addNode(rect: Rect): void {
    this.fill(rect, -1);
  }

  /** Asks other paths to keep off the cell in front of a port. */
  reserve(port: Port): void {
    this.doorsteps[this.cell(port) + this.steps[port.out]] = 1;
  }

  /** Records a path given by its corners, from the bundle's node outward. */
  addPath(corners: Point[], bundle: number): void {
    const onward = this.onward.get(bundle) ?? new Map<number, number>();
    this.onward.set(bundle, onward);
    let cell = this.cell(corners[0]);
    for (const corner of corners) {
      const end = this.cell(corner);
      const across = corner.y === this.point(cell).y;
      const direction = ((across ? 0 : 1) + (end < cell ? 2 : 0)) as Direction;
      for (; cell !== end; cell += this.steps[direction]) {
        this.owners[this.segment(cell, direction)] = bundle;
        onward.set(cell + this.steps[direction], cell);
      }
    }
  }

  /** Finds and records the cheapest path; its corners run from one of `to` to one of `from`. */
  route(from: Port[], to: Port[], bundle: number, regions: Set<number>): Point[] {
    const onward = this.onward.get(bundle) ?? new Map<number, number>();
    const cells = this.search(from, to, bundle, regions);
    for (let at = 1; at + 1 < cells.length; at++) {
      const [before, after] = [cells[at] - cells[at - 1], cells[at + 1] - cells[at]];
      const ways = [before, after].map((step) => this.steps.indexOf(step) as Direction);
      const clash = this.clash(cells[at], ways[0], ways[1], bundle);
      if (clash === cost.overlap) this.overlaps++;
      if (clash === cost.crossing) this.crossings++;
    }
    for (let next = onward.get(cells[cells.length - 1]); next; next = onward.get(next)) {
      cells.push(next);
    }
    const corners = cells
      .filter((cell, at) => cell - cells[at - 1] !== cells[at + 1] - cell)
      .map((cell) => this.point(cell))
      .reverse();
    this.addPath(corners, bundle);
    return corners;
  }

  /** A* over states `4 * cell + direction of arrival`, with a bucket for each estimate. */
  private search(from: Port[], to: Port[], bundle: number, regions: Set<number>): number[] {
    const merges = this.onward.get(bundle) ?? new Map<number, number>();
    const arrivals = new Set(to.map((port) => 4 * this.cell(port) + (port.out ^ 2)));
    const estimate = this.estimator([...to, ...[...merges.keys()].map((cell) => this.point(cell))]);
    const spent = new Int32Array(4 * this.regions.length);
    const previous = new Int32Array(spent.length);
    const buckets: number[][] = [];
    const reach = (state: number, total: number, parent: number) => {
      if (spent[state] !== 0 && spent[state] <= total) return;
      spent[state] = total;
      previous[state] = parent;
      const bucket = total + estimate(state >> 2);
      buckets[bucket] ??= [];
      buckets[bucket].push(state);
    };
    for (const port of from) reach(4 * this.cell(port) + port.out, 1, -1);

    for (let bucket = 0; bucket < buckets.length; bucket++) {
      for (const state of buckets[bucket] ?? []) {
        const cell = state >> 2;
        const heading = (state & 3) as Direction;
        if (arrivals.has(state) || (merges.has(cell) && this.regions[cell] >= 0)) {
          const cells: number[] = [];
          for (let at = state; at >= 0; at = previous[at]) cells.push(at >> 2);
          return cells.reverse();
        }
        for (const way of directions) {
          const next = cell + this.steps[way];
          if (way === (heading ^ 2) || (previous[state] < 0 && way !== heading)) continue;
          if (this.borders[next] & (way % 2 === 0 ? 1 : 2)) continue;
          if (!regions.has(this.regions[next]) && !arrivals.has(4 * next + way)) continue;
          let price = cost.step + this.clash(cell, heading, way, bundle);
          if (way !== heading) price += cost.bend;
          if (this.doorsteps[next]) price += cost.doorstep;
          if (merges.has(next) && merges.get(next) !== next + this.steps[way]) price += cost.bend;
          // To merge where a third edge passes would read as merging with that one.
          if (merges.has(next) && this.clash(next, way, way, bundle)) price += cost.overlap;
          reach(4 * next + way, spent[state] + price, state);
        }
      }
    }
    throw new Error('An edge of the net has no way to its node.');
  }

  /** The distance to the rectangle around the goals, which never overestimates. */
  private estimator(goals: Point[]): (cell: number) => number {
    const [xs, ys] = [goals.map(({ x }) => x), goals.map(({ y }) => y)];
    const [left, right] = [Math.min(...xs), Math.max(...xs)];
    const [top, bottom] = [Math.min(...ys), Math.max(...ys)];
    return (cell) => {
      const { x, y } = this.point(cell);
      return Math.max(left - x, 0, x - right) + Math.max(top - y, 0, y - bottom);
    };
  }

  /** What other bundles make it cost to come into a cell on one heading and leave on another. */
  private clash(cell: number, heading: Direction, way: Direction, bundle: number): number {
    let price = 0;
    for (const side of directions) {
      const owner = this.owners[this.segment(cell, side)];
      if (!owner || owner === bundle) continue;
      if (way !== heading || side === way) return cost.overlap;
      price = cost.crossing;
    }
    return price;
  }

  private segment(cell: number, direction: Direction): number {
    return 2 * (direction < 2 ? cell : cell + this.steps[direction]) + (direction % 2);
  }

  private fill({ left, top, right, bottom }: Rect, region: number): void {
    for (let y = top; y <= bottom; y++) {
      this.regions.fill(region, this.cell({ x: left, y }), this.cell({ x: right + 1, y }));
    }
  }

  private cell({ x, y }: Point): number {
    return y * this.width + x;
  }

  private point(cell: number): Point {
    return { x: cell % this.width, y: Math.floor(cell / this.width) };
  }
}
