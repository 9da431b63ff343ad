// Files that people take for fonts and that are not read, so that the error can say what they have.

/** Each pattern is tried on the start of the file, a character a byte. */
/* eslint-disable no-control-regex -- these are bytes */
const OTHER_FORMATS: [start: RegExp, name: string][] = [
  [/^\x01fcp/, "a PCF font"],
  [/^(\x36\x04|\x72\xb5\x4a\x86)/, "a PSF console font"],
  [/^(\x80\x01[^]{4})?%!(PS-AdobeFont|FontType1)/, "a PostScript Type 1 font"],
  [/^MZ/, "a Windows FON font or a program"],
  [/^[^]{8}[\0-\x02]\0[\x01\x02]\0[^]{22}LP/, "an EOT font"],
  [/^SplineFontDB/, "a FontForge project"],
  [/^(info face=|BMF\x03)/, "a BMFont file"],
  [/^PK\x03\x04/, "a ZIP archive, which has to be unpacked"],
  [/^(\xef\xbb\xbf)?\s*<(!doctype html|html)/i, "a web page"],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer to the font"],
  [/#include|PROGMEM|U8G2_FONT_SECTION|const (uint8_t|unsigned char)/, "C source code"],
];
/* eslint-enable no-control-regex */

const BYTES_LOOKED_AT = 2048;

/** Why a file that is none of the fonts that we read cannot be used. */
export function whyNoFont(bytes: Buffer): string {
  if (bytes.length === 0) return "it is empty";
  const start = bytes.toString("latin1", 0, BYTES_LOOKED_AT);
  const name = OTHER_FORMATS.find(([pattern]) => pattern.test(start))?.[1];
  return name ? `it is ${name}` : "it is not a font of a known format";
}
