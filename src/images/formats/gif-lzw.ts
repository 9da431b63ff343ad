import { cutShort, damaged } from "./parsed-file";

const MOST_CODES = 4096;

/** Expands the LZW codes of a GIF frame into `count` palette indices. */
export function expandLzw(codes: Uint8Array, indexBits: number, count: number): Uint8Array {
  if (indexBits < 1 || indexBits > 8) throw damaged("its code size is wrong");
  const clear = 1 << indexBits;
  const stop = clear + 1;
  const indices = new Uint8Array(count);
  // Every code stands for a run that has been written before, so its place in the output is all that is kept.
  const starts = new Int32Array(MOST_CODES + 1);
  const lengths = new Int32Array(MOST_CODES + 1);
  let [lastCode, codeBits] = [stop, indexBits + 1];
  let [read, bits, bitCount] = [0, 0, 0];
  for (let written = 0; written < count;) {
    for (; bitCount < codeBits; bitCount += 8) {
      if (read === codes.length) throw cutShort();
      bits |= codes[read++] << bitCount;
    }
    const code = bits & ((1 << codeBits) - 1);
    bits >>= codeBits;
    bitCount -= codeBits;
    if (code === stop) throw cutShort();
    if (code > lastCode) throw damaged("its pixels cannot be decoded");
    if (code === clear) {
      [lastCode, codeBits] = [stop, indexBits + 1];
      continue;
    }
    const start = written;
    if (code < clear) {
      indices[written++] = code;
    } else {
      const end = Math.min(count, written + lengths[code]);
      for (let from = starts[code]; written < end;) indices[written++] = indices[from++];
    }
    if (lastCode === MOST_CODES) continue;
    // The new code is this run and the first index of the next.
    starts[++lastCode] = start;
    lengths[lastCode] = written - start + 1;
    if (lastCode >= 1 << codeBits && lastCode < MOST_CODES) codeBits++;
  }
  return indices;
}
