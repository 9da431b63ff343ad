import { Changes } from "../controllers/changes";
import type { Window } from "../controllers/pointer";

/** In the transport's unit, which is a byte on the wire. */
export interface WindowCosts {
  readonly cell: number;
  /** Starting pixel data in the window that the chip already has. */
  readonly write: number;
  /** Setting other columns, or other rows, before that. */
  readonly oneRange: number;
  readonly bothRanges: number;
}

/**
 * A band of more changed rows than this is tried only from a row where a shorter one was the cheapest. That seldom
 * misses the best, and halves the work for changes that are scattered over 128 rows.
 */
const ALWAYS_TRIED = 16;
/** Only noise gives so many edges to weigh. The rest of such a frame is planned more roughly, so that it stays quick. */
const MOST_WEIGHED_EDGES = 12_000;

/**
 * Covers the changes with windows. The rows are cut into the cheapest bands by dynamic programming, and each band
 * is split wherever a gap costs more than another window. Windows of one band share their row command.
 */
export class Bands {
  private readonly changes: Changes;
  readonly costs: WindowCosts;
  /** The columns that change anywhere in the band under study. */
  private readonly columns: Changes;
  /** Where each run of those columns starts and ends. */
  private readonly edges: Int16Array;
  private edgeCount = 0;
  private readonly cheapest: Float64Array;
  private readonly bandStart: Int16Array;
  private readonly hasStartedBand: Uint8Array;

  constructor(changes: Changes, costs: WindowCosts) {
    const mostColumns = changes.wordsPerRow * 32 - 1;
    this.changes = changes;
    this.costs = costs;
    this.columns = new Changes(mostColumns, 1);
    this.edges = new Int16Array(mostColumns + 1);
    this.cheapest = new Float64Array(changes.rows + 1);
    this.bandStart = new Int16Array(changes.rows);
    this.hasStartedBand = new Uint8Array(changes.rows);
  }

  /** `rows` are the changed ones. The windows of a band come together. */
  cover(rows: readonly number[]): Window[] {
    this.chooseBands(rows);
    const windows: Window[] = [];
    for (let last = rows.length - 1; last >= 0; last = this.bandStart[last] - 1) {
      const first = this.bandStart[last];
      this.columns.clear();
      for (let at = first; at <= last; at++) this.columns.absorb(this.changes, rows[at]);
      this.edgeCount = this.columns.listEdges(this.edges);
      this.split(rows[first], rows[last], windows);
    }
    return windows;
  }

  private chooseBands(rows: readonly number[]): void {
    const { cheapest, bandStart, hasStartedBand } = this;
    hasStartedBand.fill(0);
    let weighedEdges = 0;
    for (let last = 0; last < rows.length; last++) {
      cheapest[last + 1] = Infinity;
      this.columns.clear();
      const alwaysTried = weighedEdges < MOST_WEIGHED_EDGES ? ALWAYS_TRIED : 2;
      let hasGrown = false;
      for (let first = last; first >= 0; first--) {
        if (this.columns.absorb(this.changes, rows[first])) hasGrown = true;
        if (last - first >= alwaysTried && !hasStartedBand[first]) continue;
        if (hasGrown) this.edgeCount = this.columns.listEdges(this.edges);
        hasGrown = false;
        weighedEdges += this.edgeCount;
        const cost = cheapest[first] + this.bandCost(rows[last] - rows[first] + 1);
        if (cost > cheapest[last + 1]) continue;
        cheapest[last + 1] = cost;
        bandStart[last] = first;
      }
      hasStartedBand[bandStart[last]] = 1;
    }
  }

  private bandCost(height: number): number {
    const { edges, edgeCount, costs } = this;
    const columnCost = height * costs.cell;
    const anotherWindow = costs.write + costs.oneRange;
    let cost = costs.write + costs.bothRanges + (edges[edgeCount - 1] - edges[0]) * columnCost;
    for (let at = 2; at < edgeCount; at += 2) {
      const saving = (edges[at] - edges[at - 1]) * columnCost - anotherWindow;
      if (saving > 0) cost -= saving;
    }
    return cost;
  }

  private split(top: number, bottom: number, windows: Window[]): void {
    const { edges, edgeCount, costs } = this;
    const widestGap = (costs.write + costs.oneRange) / ((bottom - top + 1) * costs.cell);
    for (let at = 2, left = edges[0]; at <= edgeCount; at += 2) {
      if (at < edgeCount && edges[at] - edges[at - 1] <= widestGap) continue;
      windows.push(this.trimmed({ left, right: edges[at - 1] - 1, top, bottom }));
      left = edges[at];
    }
  }

  /** A window leaves its band's rows when its unchanged ones cost more than a row command of its own. */
  private trimmed(window: Window): Window {
    const { changes, costs } = this;
    const { left, right } = window;
    let { top, bottom } = window;
    while (!changes.hasAny(top, left, right)) top++;
    while (!changes.hasAny(bottom, left, right)) bottom--;
    const saving = (top - window.top + window.bottom - bottom) * (right - left + 1) * costs.cell;
    return saving > costs.bothRanges - costs.oneRange ? { left, right, top, bottom } : window;
  }
}
