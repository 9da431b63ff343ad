/** Which cells of RAM differ from the chip's: a bit for each, so that rows merge and scan a word at a time. */
export class Changes {
  readonly rows: number;
  readonly wordsPerRow: number;
  readonly bits: Int32Array;

  constructor(columns: number, rows: number) {
    this.rows = rows;
    // One spare bit at least, so that every run of changes ends inside its row.
    this.wordsPerRow = (columns >> 5) + 1;
    this.bits = new Int32Array(rows * this.wordsPerRow);
  }

  mark(column: number, row: number): void {
    this.bits[row * this.wordsPerRow + (column >> 5)] |= 1 << (column & 31);
  }

  /** Marks those of four neighbouring columns that have their bit in `which`. */
  markFour(column: number, row: number, which: number): void {
    const at = row * this.wordsPerRow + (column >> 5);
    const shift = column & 31;
    this.bits[at] |= which << shift;
    if (shift > 28) this.bits[at + 1] |= which >> (32 - shift);
  }

  clear(): void {
    this.bits.fill(0);
  }

  /** The rows that have a change, from the top. */
  changedRows(): number[] {
    const rows: number[] = [];
    for (let row = 0; row < this.rows; row++) if (this.nextChanged(row, 0) >= 0) rows.push(row);
    return rows;
  }

  hasAny(row: number, left: number, right: number): boolean {
    const first = this.nextChanged(row, left);
    return first >= 0 && first <= right;
  }

  /** Marks in the first row what `other` has marked in `row`, and says whether any of it is new. */
  absorb(other: Changes, row: number): boolean {
    let added = 0;
    for (let word = 0; word < this.wordsPerRow; word++) {
      const bits = other.bits[row * this.wordsPerRow + word];
      added |= bits & ~this.bits[word];
      this.bits[word] |= bits;
    }
    return added !== 0;
  }

  /** Writes where each run of changes in the first row starts and ends, and returns how many numbers that is. */
  listEdges(edges: Int16Array): number {
    let count = 0;
    for (let word = 0, carry = 0; word < this.wordsPerRow; word++) {
      const bits = this.bits[word];
      for (let flips = bits ^ ((bits << 1) | carry); flips !== 0; flips &= flips - 1) {
        edges[count++] = word * 32 + 31 - Math.clz32(flips & -flips);
      }
      carry = bits >>> 31;
    }
    return count;
  }

  /** The first changed column at or after `from`, or -1. */
  nextChanged(row: number, from: number): number {
    return this.next(row, from, 0);
  }

  nextUnchanged(row: number, from: number): number {
    return this.next(row, from, -1);
  }

  private next(row: number, from: number, flip: number): number {
    let mask = -1 << (from & 31);
    for (let word = from >> 5; word < this.wordsPerRow; word++) {
      const bits = (this.bits[row * this.wordsPerRow + word] ^ flip) & mask;
      if (bits !== 0) return word * 32 + 31 - Math.clz32(bits & -bits);
      mask = -1;
    }
    return -1;
  }
}
