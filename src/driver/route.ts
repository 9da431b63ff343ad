import type { Window } from "../controllers/pointer";
import type { WindowCosts } from "./bands";

/** How many windows ahead are tried as the next, which keeps the work in proportion to their number. */
const LOOKAHEAD = 12;

const sameColumns = (a: Window, b: Window): boolean => a.left === b.left && a.right === b.right;
const sameRows = (a: Window, b: Window): boolean => a.top === b.top && a.bottom === b.bottom;
const cells = ({ left, right, top, bottom }: Window): number => (right - left + 1) * (bottom - top + 1);

/** What it costs to send `window` after `previous`, beyond the cells that were `needed`. */
function detour(previous: Window, window: Window, needed: Window, costs: WindowCosts): number {
  const kept = Number(sameColumns(previous, window)) + Number(sameRows(previous, window));
  const commands = kept === 0 ? costs.bothRanges : kept === 1 ? costs.oneRange : 0;
  return commands + (cells(window) - cells(needed)) * costs.cell;
}

/** Grows a window to the columns or rows of the one before, where the extra cells cost less than the command. */
function reusing(previous: Window, window: Window, costs: WindowCosts): Window {
  const fitsColumns = previous.left <= window.left && previous.right >= window.right;
  const fitsRows = previous.top <= window.top && previous.bottom >= window.bottom;
  let best = window;
  let lowest = detour(previous, window, window, costs);
  for (let grow = 1; grow <= 3; grow++) {
    if ((grow & 1 && !fitsColumns) || (grow & 2 && !fitsRows)) continue;
    const { left, right } = grow & 1 ? previous : window;
    const { top, bottom } = grow & 2 ? previous : window;
    const grown = { left, right, top, bottom };
    const cost = detour(previous, grown, window, costs);
    if (cost < lowest) {
      best = grown;
      lowest = cost;
    }
  }
  return best;
}

/** Orders and grows windows so that each keeps the columns or the rows of the one before where it can. */
export function route(windows: readonly Window[], current: Window, costs: WindowCosts): Window[] {
  const waiting = [...windows];
  const ordered: Window[] = [];
  for (let previous = current; waiting.length > 0; ordered.push(previous)) {
    let next = previous;
    let nextAt = 0;
    let lowest = Infinity;
    for (let at = 0; at < waiting.length && at < LOOKAHEAD; at++) {
      const grown = reusing(previous, waiting[at], costs);
      // On a tie the band is finished first, or coming back to it would cost both commands.
      const cost = detour(previous, grown, waiting[at], costs) - (sameRows(previous, grown) ? 0.01 : 0);
      if (cost >= lowest) continue;
      next = grown;
      nextAt = at;
      lowest = cost;
    }
    waiting.splice(nextAt, 1);
    previous = next;
  }
  return ordered;
}
