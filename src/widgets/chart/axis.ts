import type { ClippedMask } from "../../graphics/clipped-mask";
import type { Rect } from "../../graphics/geometry";
import { clamp } from "../../values/clamp";
import { labelSize, labelWidth, widest, writeLabel } from "../parts/label";

const AXIS_GREY = 136;

/** Both ends in as few digits as tell them apart. */
function axisLabels(low: number, high: number): string[] {
  const largest = Math.max(Math.abs(low), Math.abs(high));
  if (largest >= 1e12 || largest < 1e-4) return [high, low].map((end) => (end === 0 ? "0" : end.toExponential(1)));
  const thousands = largest < 1e4 ? 0 : Math.floor(Math.log10(largest) / 3);
  const unit = 1000 ** thousands;
  const decimals = clamp(1 - Math.floor(Math.log10((high - low) / unit)), 0, 6);
  const ends = [high, low].map((end) => Number((end / unit).toFixed(decimals)));
  const shown = ends.every(Number.isInteger) ? 0 : decimals;
  return ends.map((end) => (end === 0 ? "0" : end.toFixed(shown) + ["", "k", "M", "G"][thousands]));
}

/** Draws the labels and the two lines, and returns the room that remains. */
export function drawAxis(view: ClippedMask, area: Rect, low: number, high: number, hasShades: boolean): Rect {
  const labels = axisLabels(low, high);
  const size = labelSize(labels.map(widest), area.width / 3, Math.min(10, area.height / 2.5));
  const width = Math.min(labelWidth(labels, size), Math.floor(area.width / 2));
  labels.forEach((label, at) => {
    const height = size - 1;
    writeLabel(
      view,
      label,
      size,
      { left: 0, top: area.top + at * (area.height - height), width, height },
      "right",
      hasShades,
    );
  });
  const grey = hasShades ? AXIS_GREY : 255;
  view.fill({ ...area, left: width + 2, width: 1 }, grey);
  view.fill({ ...area, left: width + 2, top: area.top + area.height - 1, height: 1 }, grey);
  return { left: width + 4, top: area.top, width: area.width - width - 4, height: area.height - 2 };
}
