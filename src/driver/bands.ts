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

  constructor(changes: Changes, costs: WindowCosts) {
    const mostColumns = changes.wordsPerRow * 32 - 1;
    this.changes = changes;
    this.costs = costs;
    this.columns = new Changes(mostColumns, 1);
    this.edges = new Int16Array(mostColumns + 1);
    this.cheapest = new Float64Array(changes.rows + 1);
    this.bandStart = new Int16Array(changes.rows);
  }

  /** `rows` are the changed ones. The windows of a band come together. */
  cover(rows: readonly number[]): Window[] {
    this.chooseBands(rows);
    const windows: Window[] = [];
    for (let last = rows.length - 1; last >= 0; last = this.bandStart[last] - 1) {
      const first = this.bandStart[last];
      this.columns.clear();
      for (let at = first; at <= last; at++) this.include(rows[at]);
      this.split(rows[first], rows[last], windows);
    }
    return windows;
  }

  private chooseBands(rows: readonly number[]): void {
    const { cheapest, bandStart } = this;
    for (let last = 0; last < rows.length; last++) {
      cheapest[last + 1] = Infinity;
      this.columns.clear();
      for (let first = last; first >= 0; first--) {
        this.include(rows[first]);
        const cost = cheapest[first] + this.bandCost(rows[last] - rows[first] + 1);
        if (cost > cheapest[last + 1]) continue;
        cheapest[last + 1] = cost;
        bandStart[last] = first;
      }
    }
  }

  private include(row: number): void {
    const { columns, edges } = this;
    if (!columns.absorb(this.changes, row)) return;
    let count = 0;
    for (let start = columns.nextChanged(0, 0); start >= 0; start = columns.nextChanged(0, edges[count - 1])) {
      edges[count++] = start;
      edges[count++] = columns.nextUnchanged(0, start);
    }
    this.edgeCount = count;
  }

  private bandCost(height: number): number {
    const { edges, edgeCount, costs } = this;
    const columnCost = height * costs.cell;
    const anotherWindow = costs.write + costs.oneRange;
    let cost = costs.write + costs.bothRanges + (edges[edgeCount - 1] - edges[0]) * columnCost;
    for (let at = 2; at < edgeCount; at += 2) {
      cost -= Math.max(0, (edges[at] - edges[at - 1]) * columnCost - anotherWindow);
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
