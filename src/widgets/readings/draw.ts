import { type Bitmap, createBitmap, crop, fillRect } from "../../graphics/bitmap";
import type { Layer } from "../../graphics/content";
import { type Size, alignedStart, inset, whole } from "../../graphics/geometry";
import { drawIconMask } from "../../icons/draw";
import type { Rgb } from "../../values/color";
import { withInlineIcons } from "../parts/inline-icons";
import { type Accent, PALETTE } from "../parts/palette";
import { drawLine } from "../parts/text-line";
import { type Piece, fontFor } from "./pieces";

/** On a panel with shades, all but the values steps back. */
const SHADES: Partial<Record<Piece["kind"], number>> = { label: 0.67, unit: 0.67, rule: 0.27, thumb: 0.53 };
const TRACK_GREY = 51;
const ICON_COLORS: readonly [RegExp, Rgb][] = [
  [/alert|fire|smoke/, PALETTE.red],
  [/thermo|radiator/, PALETTE.orange],
  [/water|rain|snow|wifi|signal|network|ip|lan/, PALETTE.blue],
  [/flash|light|bright|sun|power|current|sine/, PALETTE.yellow],
  [/memory|harddisk|gauge/, PALETTE.pink],
];

function shaded(mask: Bitmap, share: number | undefined): Bitmap {
  return share === undefined ? mask : { ...mask, data: mask.data.map((cover) => cover * share) };
}

const dotted = (mask: Bitmap): Bitmap => ({
  ...mask,
  data: mask.data.map((_, at) => (((at % mask.width) + Math.floor(at / mask.width)) % 2 ? 0 : 255)),
});

/** On a faint track where there are shades. At one bit it has an outline, or if it is too thin, a dotted line. */
function barMask(size: Size, share: number, hasShades: boolean): Bitmap {
  const mask = createBitmap(size);
  const hasOutline = !hasShades && size.height >= 4;
  if (hasShades || hasOutline) fillRect(mask, whole(size), hasShades ? TRACK_GREY : 255);
  else
    for (let left = 0; left < size.width; left += 3)
      fillRect(mask, { left, top: size.height - 1, width: 1, height: 1 });
  if (hasOutline) fillRect(mask, inset(whole(size), 1), 0);
  const inner = inset(whole(size), hasOutline ? (size.height >= 7 ? 2 : 1) : 0);
  fillRect(mask, { ...inner, width: Math.round(inner.width * share) });
  return mask;
}

function maskOf(piece: Piece, hasShades: boolean): Bitmap {
  const { rect } = piece;
  if (piece.kind === "icon") return drawIconMask(piece.icon, rect.width, hasShades);
  if (piece.kind === "bar") return barMask(rect, piece.share, hasShades);
  if (!("text" in piece)) {
    const solid = createBitmap(rect);
    solid.data.fill(255);
    return piece.kind === "rule" && !hasShades && rect.width === 1 ? dotted(solid) : solid;
  }
  const { text, font } = withInlineIcons(piece.text, fontFor(piece.kind, piece.size));
  const { mask } = drawLine(text, font, piece.size, hasShades, rect.width);
  return crop(mask, { ...whole(rect), left: -alignedStart(piece.align, mask.width, rect.width) });
}

function colorOf({ kind, row }: Piece, accent: Accent): Rgb | undefined {
  if (row?.color !== undefined) return row.color;
  if (kind === "title") return accent(PALETTE.blue);
  if (kind !== "icon" && kind !== "bar") return undefined;
  return accent(ICON_COLORS.find(([names]) => names.test(row?.icon?.name ?? ""))?.[1] ?? PALETTE.green);
}

export function drawPiece(piece: Piece, hasShades: boolean, accent: Accent): Layer {
  const mask = shaded(maskOf(piece, hasShades), hasShades ? SHADES[piece.kind] : undefined);
  return { left: piece.rect.left, top: piece.rect.top, mask, color: colorOf(piece, accent) };
}
