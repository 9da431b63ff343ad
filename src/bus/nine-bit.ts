import type { Batch } from "./batch";

/** Eight words of nine bits fill this many bytes. */
export const GROUP_BYTES = 9;

/** A batch as 3-wire SPI words, D/C# first, for a master that sends only bytes. `nop` fills the last group. */
export function packNineBit({ bytes, runs, length }: Batch, nop: number): Buffer {
  const groups = Math.ceil(length / 8);
  const packed = Buffer.alloc(groups * GROUP_BYTES);
  const put = (index: number, word: number): void => {
    const at = index + (index >> 3);
    const shifted = word << (7 - (index & 7));
    packed[at] |= shifted >> 8;
    packed[at + 1] = shifted;
  };
  for (const { isData, start, end } of runs) {
    const flag = isData ? 0x100 : 0;
    for (let index = start; index < end; index++) put(index, flag | bytes[index]);
  }
  for (let index = length; index < groups * 8; index++) put(index, nop);
  return packed;
}
