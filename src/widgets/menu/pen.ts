// The marks that a menu's views are made of. Each is a layer of its own, so that each can have its colour.
import { ClippedMask } from "../../graphics/clipped-mask";
import type { Frame, Layer } from "../../graphics/content";
import { type Align, type Rect, type Size, alignedStart } from "../../graphics/geometry";
import { drawIconMask } from "../../icons/draw";
import { requireIcon } from "../../icons/lookup";
import type { Rgb } from "../../values/color";
import { labelWidth, writeLabel } from "../parts/label";

export interface Colors {
  readonly text: Rgb;
  /** Of text on the highlight. */
  readonly ground: Rgb;
  readonly accent: Rgb;
  readonly editing: Rgb;
  readonly on: Rgb;
}

/** Something that may move: its layers at a moment. */
export type Part = (elapsedMs: number) => Frame;

const REST_MS = 1000;
const MS_A_PIXEL = 40;
const FAINT = 68;

export function fixed(...layers: Layer[]): Part {
  return () => ({ layers });
}

export function together(parts: readonly Part[]): Part {
  return (elapsedMs) => {
    const frames = parts.map((part) => part(elapsedMs));
    const lastsMs = Math.min(...frames.map((frame) => frame.lastsMs ?? Infinity));
    return { layers: frames.flatMap(({ layers }) => layers), lastsMs: lastsMs < Infinity ? lastsMs : undefined };
  };
}

/** How far text has moved that rests, runs to its end, rests, and starts again. */
function marquee(elapsedMs: number, distance: number): { offset: number; lastsMs: number } {
  const runMs = (distance - 1) * MS_A_PIXEL;
  const running = (elapsedMs % (2 * REST_MS + runMs)) - REST_MS;
  if (running < 0) return { offset: 0, lastsMs: -running };
  if (running >= runMs) return { offset: distance, lastsMs: runMs + REST_MS - running };
  return { offset: 1 + Math.floor(running / MS_A_PIXEL), lastsMs: MS_A_PIXEL - (running % MS_A_PIXEL) };
}

/** A rectangle of a size, in the middle of another's height and at one of its sides. */
export function within(outer: Rect, { width, height }: Size, align: Align): Rect {
  const left = outer.left + alignedStart(align, width, outer.width);
  return { left, top: outer.top + alignedStart("middle", height, outer.height), width, height };
}

/** What remains of a rectangle when so many pixels are taken off its sides. */
export function between(rect: Rect, left: number, right: number): Rect {
  return { ...rect, left: rect.left + left, width: Math.max(0, rect.width - left - right) };
}

export class Pen {
  readonly colors: Colors;
  private readonly box: Size;
  private readonly hasShades: boolean;

  constructor(box: Size, hasShades: boolean, colors: Colors) {
    this.box = box;
    this.hasShades = hasShades;
    this.colors = colors;
  }

  /** Whatever `draw` puts outside the rectangle is cut off. */
  mark(rect: Rect, color: Rgb, draw: (view: ClippedMask) => void): Layer {
    const view = new ClippedMask(this.box, {
      ...rect,
      width: Math.max(0, rect.width),
      height: Math.max(0, rect.height),
    });
    draw(view);
    return { left: view.left, top: view.top, mask: view.mask, color };
  }

  plate(rect: Rect, color: Rgb, style: "fill" | "outline" = "fill"): Layer {
    return this.mark(rect, color, (view) => view.rounded(rect, [2, 2], style));
  }

  /** A line that keeps in the background: dim where the panel has shades, and else dotted. */
  faint(rect: Rect): Layer {
    return this.mark(rect, this.colors.text, (view) => {
      if (this.hasShades) return view.fill(rect, FAINT);
      for (let y = 0; y < rect.height; y += 2)
        for (let x = 0; x < rect.width; x += 2) view.set(rect.left + x, rect.top + y);
    });
  }

  /** What does not fit ends in an ellipsis. */
  text(text: string, size: number, rect: Rect, align: Align, color: Rgb): Layer {
    return this.mark(rect, color, (view) => writeLabel(view, text, size, rect, align, this.hasShades));
  }

  /** What does not fit scrolls. */
  movingText(text: string, size: number, rect: Rect, align: Align, color: Rgb): Part {
    const width = labelWidth([text], size);
    if (width <= rect.width || rect.width <= 0) return fixed(this.text(text, size, rect, align, color));
    // Smooth letters can be a pixel wider than they measure.
    const line = { ...rect, width: width + size };
    const strip = new ClippedMask(this.box, line);
    writeLabel(strip, text, size, line, "left", this.hasShades);
    return (elapsedMs) => {
      const { offset, lastsMs } = marquee(elapsedMs, width - rect.width);
      return {
        layers: [this.mark(rect, color, (view) => view.stamp(strip.mask, rect.left - offset, rect.top))],
        lastsMs,
      };
    };
  }

  icon(name: string, square: Rect, color: Rgb): Layer {
    const mask = drawIconMask(requireIcon(name, "icon"), Math.max(1, square.width), this.hasShades);
    return { left: square.left, top: square.top, mask, color };
  }

  /** A solid arrowhead that fills the rectangle's height, which is odd. */
  arrow(rect: Rect, points: "left" | "right", color: Rgb): Layer {
    return this.mark(rect, color, (view) => {
      for (let step = 0; 2 * step < rect.height; step++) {
        const left = points === "right" ? rect.left + step : rect.left + rect.width - 1 - step;
        view.fill({ left, top: rect.top + step, width: 1, height: rect.height - 2 * step });
      }
    });
  }
}

/** Of an arrowhead beside text of a size. */
export function arrowSize(size: number): Size {
  const width = Math.max(2, Math.round(size / 3));
  return { width, height: 2 * width - 1 };
}
