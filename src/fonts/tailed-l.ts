import { type Glyph, moved } from "./glyph";
import type { Segment } from "./outline";
import { rasterize } from "./rasterize";

const TAIL_IN_HEIGHTS = 0.14;

/**
 * Bends the foot of an l that is a bare stem, to tell it from an I. The tail lies in the gap after the letter, which
 * takes no more room for it.
 */
export function tailedL(bare: Glyph, hasShades: boolean): Glyph {
  const ink: Glyph["ink"] = () => {
    const { left, top, mask } = bare.ink();
    const stem = mask.width;
    const tail = Math.max(1, Math.min(Math.round(mask.height * TAIL_IN_HEIGHTS), bare.advance - left - stem));
    const [end, foot, height] = [stem + tail, Math.max(1, Math.round(stem * 0.85)), -top];
    const segments: Segment[] = [
      { command: "moveTo", args: [0, height] },
      { command: "lineTo", args: [stem, height] },
      { command: "lineTo", args: [stem, foot + tail * 0.7] },
      { command: "quadraticCurveTo", args: [stem, foot, stem + tail * 0.7, foot] },
      { command: "lineTo", args: [end, foot] },
      { command: "lineTo", args: [end, 0] },
      { command: "lineTo", args: [stem + tail * 0.4, 0] },
      { command: "quadraticCurveTo", args: [0, 0, 0, foot + tail * 0.6] },
    ];
    return moved(rasterize(segments, hasShades), left, 0);
  };
  return { ...bare, ink };
}
