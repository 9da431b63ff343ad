import { ClippedMask } from "../../graphics/clipped-mask";
import type { PlacedImage } from "../../graphics/content";
import { type Size, alignedStart, intersection, whole } from "../../graphics/geometry";
import { LEAST_QUIET_ZONE, type Modules } from "./encode";

const FULL_QUIET_ZONE = 4;

/** Dark modules on a lit square, centred in the box. */
export function drawQr(modules: Modules, box: Size, visible = whole(box)): PlacedImage {
  const room = Math.min(box.width, box.height);
  const scale = Math.floor(room / (modules.length + 2 * LEAST_QUIET_ZONE));
  const margin = Math.min(FULL_QUIET_ZONE * scale, Math.floor((room - modules.length * scale) / 2));
  const side = modules.length * scale + 2 * margin;
  const [left, top] = [alignedStart("center", side, box.width), alignedStart("middle", side, box.height)];
  const square = { left, top, width: side, height: side };
  const code = new ClippedMask(box, intersection(square, visible));
  code.fill(square);
  modules.forEach((row, y) =>
    row.forEach((isDark, x) => {
      const module = { left: left + margin + x * scale, top: top + margin + y * scale, width: scale, height: scale };
      if (isDark && code.shows(module)) code.fill(module, 0);
    }),
  );
  return { left: code.left, top: code.top, bitmap: code.mask };
}
