// `[mdi:wifi]` in text becomes a private character, which a wrapper around any font draws as that icon.
import { type Glyphs, firstOf } from "../../fonts/glyph";
import type { Typeface } from "../../fonts/typeface";
import type { PlacedMask } from "../../graphics/bitmap";
import { drawIconMask } from "../../icons/draw";
import { asIcon, iconAt } from "../../icons/lookup";

const FIRST_CODE = 0xf0000;
const TAG_OR_PRIVATE = /\[\s*mdi:([^[\]]{1,100})\]|[\u{f0000}-\u{10ffff}]/giu;
/** No panel is higher. */
const LARGEST_ICON = 256;

const wrappers = new WeakMap<Typeface, Typeface>();

function wrap(font: Typeface): Typeface {
  return {
    design(size, hasShades) {
      const design = font.design(size, hasShades);
      const line = design.baseline + design.descent;
      const side = Math.min(line, LARGEST_ICON);
      const top = Math.min(
        Math.max(-design.baseline, -Math.ceil((design.capHeight + side) / 2)),
        design.descent - side,
      );
      const icons: Glyphs = (code) => {
        if (code < FIRST_CODE) return undefined;
        const ink = (): PlacedMask => ({
          left: 0,
          top,
          mask: drawIconMask(iconAt(code - FIRST_CODE), side, hasShades),
        });
        return { advance: side + 1, span: () => [0, side], ink };
      };
      return { ...design, glyphs: firstOf(icons, design.glyphs) };
    },
  };
}

/** The text and the font to draw it with. A name that is no icon's stays as it was typed, where its mistake can be seen. */
export function withInlineIcons(text: string, font: Typeface): { text: string; font: Typeface } {
  if (!/\[\s*mdi:/i.test(text)) return { text, font };
  const replaced = text.replace(TAG_OR_PRIVATE, (tag, name: string | undefined) => {
    const icon = name === undefined ? undefined : asIcon(name.trim());
    return icon ? String.fromCodePoint(FIRST_CODE + icon.index) : name === undefined ? "\ufffd" : tag;
  });
  const wrapper = wrappers.get(font) ?? wrap(font);
  wrappers.set(font, wrapper);
  return { text: replaced, font: wrapper };
}
