import type * as Uqr from "uqr" with { "resolution-mode": "import" };
import type { Size } from "../../graphics/geometry";
import { InputError } from "../../values/errors";

/** Rows of a code's squares, true where one is dark. */
export type Modules = readonly (readonly boolean[])[];

/** The standard asks for four modules of margin. Readers manage with this, which doubles the scale of a Wi-Fi code. */
export const LEAST_QUIET_ZONE = 1.5;
const MARGINS = 2 * Math.ceil(LEAST_QUIET_ZONE);
const LAST_VERSION = 40;
/** Up to this version it is cheap to find out how large a code would have to be. */
const LAST_VERSION_TO_NAME = 15;

/** A code of version n has 17 + 4n modules a side. */
function versionWithin({ width, height }: Size): number {
  return Math.min(LAST_VERSION, Math.floor((Math.min(width, height) - MARGINS - 17) / 4));
}

/** It gives up at once on text that the version cannot hold. */
function encode(text: string, maxVersion: number, options?: Uqr.QrCodeGenerateOptions): Modules | undefined {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded only by flows that draw a code
  const uqr = require("uqr") as typeof Uqr;
  try {
    return uqr.encode(text, { ecc: "L", boostEcc: true, border: 0, maxVersion, ...options }).data;
  } catch {
    return undefined;
  }
}

/** Throws if the text is too long for the box. */
export function encodeQr(text: string, box: Size, panel: Size, field: string): Modules {
  // Choosing the best mask is most of the work, and is lost on a code that the panel cannot show whole.
  const quickly = (version: number): Modules | undefined => encode(text, version, { maskPattern: 0 });
  const modules = encode(text, Math.min(versionWithin(box), versionWithin(panel))) ?? quickly(versionWithin(box));
  if (modules) return modules;
  const side = quickly(LAST_VERSION_TO_NAME)?.length;
  const needs = side ? `, which needs ${side + MARGINS}x${side + MARGINS}` : "";
  throw new InputError(
    `${field} is too long for a QR code in ${box.width}x${box.height} pixels: it has ${text.length} characters${needs}. ` +
      "Shorten it, or enlarge the box.",
  );
}
