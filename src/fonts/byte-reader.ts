/** Reads big-endian numbers in turn. Past the end it throws a RangeError. */
export class ByteReader {
  constructor(
    private readonly bytes: Buffer,
    public at = 0,
  ) {}

  u8(): number {
    return this.bytes.readUInt8(this.at++);
  }

  u16(): number {
    return (this.u8() << 8) | this.u8();
  }

  u32(): number {
    return this.u16() * 0x10000 + this.u16();
  }

  take(length: number): Buffer {
    if (this.at + length > this.bytes.length) throw new RangeError("The data ends too soon.");
    return this.bytes.subarray(this.at, (this.at += length));
  }
}
