import type { Levels } from "./bitmap";

/** The grey between one of a panel's levels and the next. */
export const levelStep = (levels: Levels): number => 255 / (levels - 1);

function nearestLevels(levels: Levels): Uint8Array {
  const step = levelStep(levels);
  return Uint8Array.from({ length: 256 }, (_, grey) => Math.round(grey / step) * step);
}

/** For each depth of panel, the level nearest to each grey. */
export const NEAREST_LEVEL = { 2: nearestLevels(2), 16: nearestLevels(16) };
