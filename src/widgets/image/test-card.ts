import { fillRect, planesOf } from "../../graphics/bitmap";
import type { PlacedImage } from "../../graphics/content";
import { ClippedMask } from "../../graphics/clipped-mask";
import { bayerRank, dither } from "../../graphics/dither";
import { type Rect, type Size, inset, intersection, isEmpty, whole } from "../../graphics/geometry";
import type { PixelFormat } from "../../graphics/pixel-format";
import { clamp } from "../../values/clamp";
import { labelSize, labelWidth, writeLabel } from "../parts/label";

const RAMP_STEPS = 16;
/** In the order of a bitmap's planes. */
const PATCH_NAMES = ["Red", "Green", "Blue"];
const PATCH_NAME_SIZE = 9;
/** A lower card has no room for the patches. */
const LEAST_HEIGHT_WITH_PATCHES = 48;

/** Dark on the left. One bit shows it as a pattern. */
function drawRamp(card: ClippedMask, ramp: Rect, format: PixelFormat): void {
  const { left, top, width } = ramp;
  const shown = intersection(ramp, card.visible);
  for (let x = shown.left - left; x < shown.left + shown.width - left; x++) {
    const step = Math.floor((x * RAMP_STEPS) / width);
    for (let y = shown.top - top; y < shown.top + shown.height - top; y++) {
      const isLit = step === RAMP_STEPS - 1 || step > bayerRank(x, y, 4);
      card.set(left + x, top + y, format.hasShades ? step * 17 : isLit ? 255 : 0);
    }
  }
}

function writeSize(card: ClippedMask, line: Rect, format: PixelFormat): void {
  const { size } = card;
  const text = `${size.width}x${size.height}`;
  const isNarrow = labelWidth([text], 9) > line.width && line.height >= 24;
  const lines = isNarrow ? [String(size.width), "x", String(size.height)] : [text];
  const textSize = labelSize(lines, line.width, Math.min(24, line.height / lines.length));
  const top = line.top + Math.floor((line.height - textSize * lines.length) / 2);
  lines.forEach((part, at) =>
    writeLabel(
      card,
      part,
      textSize,
      { ...line, top: top + at * textSize, height: textSize },
      "center",
      format.hasShades,
    ),
  );
}

/** Writes the names along the top of the row, and returns the place of a patch beneath each. */
function namePatches(card: ClippedMask, row: Rect): Rect[] {
  const width = Math.floor(row.width / PATCH_NAMES.length);
  const isRoomy = labelWidth(PATCH_NAMES, PATCH_NAME_SIZE) <= width;
  return PATCH_NAMES.map((name, at) => {
    const line = { left: row.left + at * width, top: row.top, width, height: PATCH_NAME_SIZE };
    writeLabel(card, isRoomy ? name : name[0], PATCH_NAME_SIZE, line, "center", false);
    return { ...line, top: line.top + line.height + 1, height: row.height - line.height - 1 };
  });
}

/** Draws all that is grey, and returns the places of the colour patches. */
function drawGreys(card: ClippedMask, format: PixelFormat): Rect[] {
  const { size } = card;
  card.outline(whole(size));
  const inner = inset(whole(size), 2);
  if (isEmpty(inner)) return [];

  const arrow = clamp(Math.floor(Math.min(size.width, size.height) / 9), 2, 7);
  const isStrip = size.height < 28;
  const rampHeight = Math.max(2, Math.floor(size.height / 6));
  const middle = { x: isStrip ? inner.left + 3 * arrow + 1 : size.width >> 1, y: isStrip ? 6 : size.height >> 1 };
  for (let step = 0; step < arrow; step++) {
    card.fill({ left: middle.x - step - 1, top: inner.top + step, width: 2 * step + 2, height: 1 });
    card.fill({ left: inner.left + step, top: middle.y - step - 1, width: 1, height: 2 * step + 2 });
  }
  drawRamp(card, { ...inner, top: inner.top + inner.height - rampHeight, height: rampHeight }, format);

  const margin = isStrip ? 4 * arrow + 2 : arrow + 1;
  const above = isStrip ? 0 : arrow + 1;
  const hasPatches = format.hasColor && size.height >= LEAST_HEIGHT_WITH_PATCHES;
  const patchesHeight = hasPatches ? PATCH_NAME_SIZE + 1 + rampHeight : 0;
  const height = inner.height - above - rampHeight - 1 - patchesHeight;
  const line = { left: inner.left + margin, top: inner.top + above, width: inner.width - 2 * margin, height };
  writeSize(card, line, format);
  return hasPatches ? namePatches(card, { ...line, top: line.top + height, height: patchesHeight }) : [];
}

/**
 * A border on the outermost pixels, arrows that point up and left, the size, and a grey ramp. In colour also a named
 * patch of red, green and blue, which shows when two are swapped.
 */
export function drawTestCard(size: Size, format: PixelFormat, visible = whole(size)): PlacedImage {
  const card = new ClippedMask(size, visible);
  const { left, top } = card;
  const patches = drawGreys(card, format);
  // Smoothed text has greys between the panel's levels.
  const bitmap = dither(card.mask, format, "none", 128);
  const planes = planesOf(bitmap);
  patches.forEach((patch, at) => fillRect(planes[at], { ...patch, left: patch.left - left, top: patch.top - top }));
  return { left, top, bitmap };
}
