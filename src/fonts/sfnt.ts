import { Script, createContext } from "node:vm";
import type { Font, Glyph } from "fontkit";
import { InputError } from "../values/errors";
import { codeOf, once } from "./glyph";
import { type Outlines, type Segment, X, Y, extent, sidesOf } from "./outline";

export interface ScalableFont {
  readonly unitsAnEm: number;
  readonly ascent: number;
  readonly descent: number;
  readonly outlines: Outlines;
}

/** Parts of fontkit's font that its types leave out. */
interface Internals {
  directory: { tables: Record<string, { offset: number; length: number } | undefined> };
  /** Every glyph that it has ever read. */
  _glyphs: object;
}

const OPENING_MS = 1000;
const GLYPH_MS = 200;
/** After so much time lost on damaged glyphs, no more are read from the font. */
const MOST_WASTED_MS = 500;
const MOST_SEGMENTS = 4000;
const FARTHEST_POINT_IN_EMS = 3;
const LONGEST_TRAVEL_IN_EMS = 200;

const runner = once(() => ({ script: new Script("task()"), context: createContext({}) }));

/** A damaged font can send fontkit round for ever. Only vm can interrupt code on this thread; it is no sandbox here. */
function within<T>(timeout: number, task: () => T): T {
  const { script, context } = runner();
  context.task = task;
  try {
    return script.runInContext(context, { timeout }) as T;
  } finally {
    context.task = undefined;
  }
}

/** The time and memory that drawing takes grow with an outline's size and with how far it travels up and down. */
function isDrawable(segments: Segment[], unitsAnEm: number): boolean {
  if (segments.length > MOST_SEGMENTS) return false;
  const reach = Math.max(...[X, Y].flatMap((axis) => extent(segments, axis)).map(Math.abs));
  const travel = sidesOf(segments, (args) => args).reduce((sum, [from, to]) => sum + Math.abs(to[Y] - from[Y]), 0);
  return reach <= FARTHEST_POINT_IN_EMS * unitsAnEm && travel <= LONGEST_TRAVEL_IN_EMS * unitsAnEm;
}

function uncachedGlyph(font: Font & Internals, code: number): Glyph {
  font._glyphs = {};
  return font.glyphForCodePoint(code);
}

function readSegments(font: Font & Internals, code: number): Segment[] {
  const { commands } = uncachedGlyph(font, code).path;
  if (!isDrawable(commands, font.unitsPerEm)) throw new InputError("its glyphs are too large or too intricate");
  return commands;
}

function hollowBox(width: number, height: number): Segment[] {
  const ring = (...corners: number[][]): Segment[] =>
    corners.map((args, at) => ({ command: at === 0 ? "moveTo" : "lineTo", args }));
  const [edge, right, top] = [width / 8, (width * 6) / 8, height - width / 8];
  return [
    ...ring([0, 0], [0, height], [right + edge, height], [right + edge, 0]),
    ...ring([edge, edge], [right, edge], [right, top], [edge, top]),
  ];
}

function outlinesOf(font: Font & Internals, advances: Buffer): Outlines {
  let wastedMs = 0;
  const segments = (code: number): Segment[] | undefined => {
    const began = performance.now();
    try {
      return wastedMs < MOST_WASTED_MS ? within(GLYPH_MS, () => readSegments(font, code)) : undefined;
    } catch {
      wastedMs += performance.now() - began;
      return undefined;
    }
  };
  return (code) => {
    const id = glyphId(font, code);
    if (!id) return undefined;
    // Asking fontkit for the advance would read the whole outline.
    const stated = advances.readUInt16BE(Math.min(4 * id, advances.length - 4));
    const advance = Math.min(stated, FARTHEST_POINT_IN_EMS * font.unitsPerEm);
    return { advance, segments: () => segments(code) ?? hollowBox(advance, font.unitsPerEm * 0.7) };
  };
}

function glyphId(font: Font & Internals, code: number): number {
  try {
    const { id } = uncachedGlyph(font, code);
    return id > 0 && id < font.numGlyphs ? id : 0;
  } catch {
    return 0;
  }
}

function checked(font: Font & Internals, bytes: Buffer): ScalableFont {
  const { tables } = font.directory;
  if (Object.values(tables).some((table) => table && table.offset + table.length > bytes.length)) {
    throw new InputError("it is cut short");
  }
  if (!tables.hmtx || !(tables.glyf ?? tables["CFF "] ?? tables.CFF2)) throw new InputError("it has no outlines");
  const advances = bytes.subarray(tables.hmtx.offset, tables.hmtx.offset + 4 * font.hhea.numberOfMetrics);
  const { unitsPerEm: unitsAnEm, ascent, descent } = font;
  if (!(unitsAnEm >= 16 && ascent > 0 && advances.length >= 4 && advances.length % 4 === 0)) {
    throw new InputError("its measurements are damaged");
  }
  // This also has fontkit decode its tables now, while the time allowed is longer.
  for (const sample of " 0Aa") readSegments(font, codeOf(sample));
  return { unitsAnEm, ascent, descent: Math.abs(descent), outlines: outlinesOf(font, advances) };
}

/** Opens a TTF, an OTF, or the first font of a collection. Glyphs are read when they are first drawn. */
export async function openSfnt(bytes: Buffer): Promise<ScalableFont> {
  const { create } = await import("fontkit");
  return within(OPENING_MS, () => {
    const opened = create(bytes);
    return checked(("fonts" in opened ? opened.fonts[0] : opened) as Font & Internals, bytes);
  });
}
