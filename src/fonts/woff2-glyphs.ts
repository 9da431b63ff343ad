import { setImmediate as nextTurn } from "node:timers/promises";
import { limits } from "../values/limits";
import { ByteReader } from "./byte-reader";
import { tooLargeUnpacked } from "./woff";

// WOFF2 takes the glyphs apart into streams of like numbers. This puts them together again, without their hints.

const STREAMS = ["contours", "points", "flags", "steps", "components"] as const;
type Streams = Record<(typeof STREAMS)[number], ByteReader>;

const HEADER_BYTES = 36;
const BYTES_A_TURN = 1 << 15;
const [COMPOSITE, MOST_POINTS] = [0xffff, 0xffff];
const POINT = { onCurve: 1, short: [2, 4], sameOrPositive: [16, 32] };
const COMPONENT = { wordOffsets: 1, scale: 8, more: 32, twoScales: 64, matrix: 128, hints: 256 };

function readCount(reader: ByteReader): number {
  const code = reader.u8();
  if (code < 253) return code;
  return code === 253 ? reader.u16() : reader.u8() + (code === 255 ? 253 : 506);
}

/** How far a point lies from the one before, without the signs. Its flag says how the bits are shared. */
function readDistances(kind: number, steps: ByteReader): [x: number, y: number] {
  if (kind < 10) return [0, ((kind & 14) << 7) + steps.u8()];
  if (kind < 20) return [(((kind - 10) & 14) << 7) + steps.u8(), 0];
  if (kind < 84) {
    const [high, low] = [kind - 20, steps.u8()];
    return [1 + (high & 48) + (low >> 4), 1 + ((high & 12) << 2) + (low & 15)];
  }
  if (kind < 120) {
    const high = kind - 84;
    return [1 + (Math.floor(high / 12) << 8) + steps.u8(), 1 + (((high % 12) >> 2) << 8) + steps.u8()];
  }
  if (kind >= 124) return [steps.u16(), steps.u16()];
  const both = (steps.u16() << 8) | steps.u8();
  return [both >> 12, both & 0xfff];
}

function simpleGlyph(contourCount: number, { points, flags, steps }: Streams): number[] {
  const ends: number[] = [];
  let pointCount = 0;
  for (let contour = 0; contour < contourCount; contour++) {
    pointCount += readCount(points);
    ends.push((pointCount - 1) >> 8, pointCount - 1);
  }
  if (pointCount > MOST_POINTS) throw new RangeError("A glyph has too many points.");
  const newFlags: number[] = [];
  const coordinates: number[][] = [[], []];
  for (const flag of flags.take(pointCount)) {
    const kind = flag & 127;
    const distances = readDistances(kind, steps);
    let newFlag = flag < 128 ? POINT.onCurve : 0;
    for (let axis = 0; axis < 2; axis++) {
      const [distance, positive] = [distances[axis], (kind >> (kind < 20 ? 0 : axis)) & 1];
      const step = positive ? distance : -distance;
      if (distance > 255) coordinates[axis].push(step >> 8, step);
      else if (distance === 0) newFlag |= POINT.sameOrPositive[axis];
      else {
        newFlag |= POINT.short[axis] | (positive ? POINT.sameOrPositive[axis] : 0);
        coordinates[axis].push(distance);
      }
    }
    newFlags.push(newFlag);
  }
  readCount(steps); // the length of the hints
  return ends.concat([0, 0], newFlags, ...coordinates);
}

function compositeGlyph({ components, steps }: Streams): number[] {
  const bytes: number[] = [];
  let [flags, hasHints] = [COMPONENT.more, false];
  while (flags & COMPONENT.more) {
    if (bytes.length > MOST_POINTS) throw new RangeError("A glyph has too many parts.");
    flags = components.u16();
    hasHints ||= (flags & COMPONENT.hints) !== 0;
    const scaleBytes = flags & COMPONENT.scale ? 2 : flags & COMPONENT.twoScales ? 4 : flags & COMPONENT.matrix ? 8 : 0;
    const rest = components.take(2 + (flags & COMPONENT.wordOffsets ? 4 : 2) + scaleBytes);
    bytes.push((flags & ~COMPONENT.hints) >> 8, flags, ...rest);
  }
  if (hasHints) readCount(steps);
  return bytes;
}

function nextGlyph(streams: Streams): number[] {
  const contourCount = streams.contours.u16();
  if (contourCount === 0) return [];
  // The bounding box stays empty: glyphs are measured by their points.
  const header = [contourCount >> 8, contourCount, 0, 0, 0, 0, 0, 0, 0, 0];
  return header.concat(contourCount === COMPOSITE ? compositeGlyph(streams) : simpleGlyph(contourCount, streams));
}

/** The tables of glyphs and of their 32-bit offsets, made a little each turn of the event loop. */
export async function rebuildGlyphs(packed: Buffer): Promise<{ glyf: Buffer; loca: Buffer }> {
  const [lengths, body] = [new ByteReader(packed, 8), new ByteReader(packed, HEADER_BYTES)];
  const streams = Object.fromEntries(STREAMS.map((name) => [name, new ByteReader(body.take(lengths.u32()))]));
  const count = packed.readUInt16BE(4);
  const [glyphs, loca] = [[] as Buffer[], Buffer.alloc(4 * (count + 1))];
  for (let offset = 0, turnBegan = 0; glyphs.length < count;) {
    const glyph = Buffer.from(nextGlyph(streams as Streams));
    offset += glyph.length;
    if (offset > limits.fileBytes) throw tooLargeUnpacked();
    loca.writeUInt32BE(offset, 4 * glyphs.push(glyph));
    if (offset - turnBegan > BYTES_A_TURN) turnBegan = await nextTurn(offset);
  }
  return { glyf: Buffer.concat(glyphs), loca };
}
