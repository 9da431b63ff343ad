/** Bytes of a batch that go with D/C# at one level. */
interface Run {
  readonly isData: boolean;
  readonly start: number;
  end: number;
}

/** Commands and data to be sent in one go. It is filled anew for each write, so that a frame allocates no buffer. */
export class Batch {
  bytes = Buffer.alloc(256);
  length = 0;
  runs: Run[] = [];
  /** Set while it is being sent: a transport may drop what is left once pixel data has begun. */
  abandoned = false;

  clear(): void {
    this.length = 0;
    this.runs = [];
    this.abandoned = false;
  }

  add(isData: boolean, byte: number): void {
    const at = this.extend(isData, 1);
    this.bytes[at] = byte;
  }

  addData(source: Uint8Array, start: number, length: number): void {
    const at = this.extend(true, length);
    copyBytes(source, start, length, this.bytes, at);
  }

  private extend(isData: boolean, count: number): number {
    const start = this.length;
    this.length += count;
    if (this.length > this.bytes.length) this.bytes = Buffer.concat([this.bytes], 2 * this.length);
    const last = this.runs.at(-1);
    if (last?.isData === isData) last.end = this.length;
    else this.runs.push({ isData, start, end: this.length });
    return start;
  }
}

/** Below this, a loop is quicker than making a view to copy from. */
const SHORT_COPY = 48;

export function copyBytes(source: Uint8Array, start: number, length: number, target: Uint8Array, at: number): void {
  if (length >= SHORT_COPY) target.set(new Uint8Array(source.buffer, source.byteOffset + start, length), at);
  else for (let step = 0; step < length; step++) target[at + step] = source[start + step];
}
