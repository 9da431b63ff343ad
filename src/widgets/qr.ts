import type * as Uqr from "uqr" with { "resolution-mode": "import" };
import type { PlacedImage } from "../graphics/content";
import { createBitmap, fillRect } from "../graphics/bitmap";
import { type Size, alignedStart } from "../graphics/geometry";
import { InputError } from "../values/errors";

/** The standard asks for four modules of margin. Readers manage with this, which doubles the scale of a Wi-Fi code. */
const LEAST_QUIET_ZONE = 1.5;
const FULL_QUIET_ZONE = 4;
const LARGEST_CODE = 177;
/** Not even digits pack more tightly than this, so longer text need not be tried. */
const MOST_CHARACTERS_A_MODULE = 0.23;

function encode(text: string): boolean[][] | undefined {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded only by flows that draw a code
  const uqr = require("uqr") as typeof Uqr;
  try {
    return uqr.encode(text, { ecc: "L", boostEcc: true, border: 0 }).data;
  } catch {
    return undefined;
  }
}

/** Dark modules on a square of `light`, centred in the box. Throws if the text is too long for it. */
export function drawQr(text: string, light: number, box: Size, field: string): PlacedImage {
  const room = Math.min(box.width, box.height);
  const isHopeless = text.length > Math.min(room, LARGEST_CODE) ** 2 * MOST_CHARACTERS_A_MODULE;
  const rows = isHopeless ? undefined : encode(text);
  const least = (rows?.length ?? Infinity) + 2 * Math.ceil(LEAST_QUIET_ZONE);
  if (!rows || least > room) {
    const needs = rows ? `, which needs ${least}x${least}` : "";
    throw new InputError(
      `${field} is too long for a QR code in ${box.width}x${box.height} pixels: it has ${text.length} characters${needs}. ` +
        "Shorten it, or enlarge the box.",
    );
  }
  const scale = Math.floor(room / (rows.length + 2 * LEAST_QUIET_ZONE));
  const margin = Math.min(FULL_QUIET_ZONE * scale, Math.floor((room - rows.length * scale) / 2));
  const side = rows.length * scale + 2 * margin;
  const grey = createBitmap({ width: side, height: side });
  grey.data.fill(light);
  rows.forEach((row, y) =>
    row.forEach((isDark, x) => {
      if (isDark) fillRect(grey, { left: margin + x * scale, top: margin + y * scale, width: scale, height: scale }, 0);
    }),
  );
  const [left, top] = [alignedStart("center", side, box.width), alignedStart("middle", side, box.height)];
  return { left, top, grey, untinted: true };
}
