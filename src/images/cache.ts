import type { ImageFrame } from "./frame";

type Frames = readonly ImageFrame[];

/** About what the objects around a frame's pixels take, so that tiny frames are bounded too. */
const OVERHEAD_BYTES = 1024;

function bytesOf(frames: Frames): number {
  return frames.reduce(
    (sum, { bitmap, alpha }) => sum + bitmap.data.length + (alpha?.data.length ?? 0) + OVERHEAD_BYTES,
    0,
  );
}

/** Finished frames. Past `mostBytes`, the least recently used go. */
export class FrameCache {
  private readonly entries = new Map<string, Frames>();
  private readonly mostBytes: number;
  private bytes = 0;

  constructor(mostBytes: number) {
    this.mostBytes = mostBytes;
  }

  get(key: string): Frames | undefined {
    const frames = this.entries.get(key);
    if (frames && this.entries.delete(key)) this.entries.set(key, frames);
    return frames;
  }

  set(key: string, frames: Frames): void {
    const bytes = bytesOf(frames);
    if (bytes > this.mostBytes || this.entries.has(key)) return;
    this.entries.set(key, frames);
    this.bytes += bytes;
    for (const [oldestKey, oldest] of this.entries) {
      if (this.bytes <= this.mostBytes) break;
      this.entries.delete(oldestKey);
      this.bytes -= bytesOf(oldest);
    }
  }
}
