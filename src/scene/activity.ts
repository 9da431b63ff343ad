import { type Bitmap, planeCount } from "../graphics/bitmap";
import { type Rect, intersection, whole } from "../graphics/geometry";
import { Damage } from "./damage";

/** Tells messages that changed the picture from those that only cleared it and drew it again. */
export class Activity {
  private readonly touched = new Damage();
  private seen = new Uint8Array();

  /** A message that may wake the panel has drawn or removed something here. */
  note(area: Rect): void {
    this.touched.add(area);
  }

  /** Whether any of the noted areas looks different than at the last call. */
  take(frame: Bitmap): boolean {
    if (this.seen.length !== frame.data.length) this.seen = new Uint8Array(frame.data.length);
    const hasChanged = this.touched.take().some((area) => this.differs(frame, area));
    this.seen.set(frame.data);
    return hasChanged;
  }

  private differs(frame: Bitmap, area: Rect): boolean {
    const { left, top, width, height } = intersection(area, whole(frame));
    for (let plane = 0; plane < planeCount(frame); plane++) {
      for (let y = top; y < top + height; y++) {
        const start = (plane * frame.height + y) * frame.width + left;
        for (let at = start; at < start + width; at++) if (frame.data[at] !== this.seen[at]) return true;
      }
    }
    return false;
  }
}
