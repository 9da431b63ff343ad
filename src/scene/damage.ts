import { type Rect, isEmpty, overlaps, union } from "../graphics/geometry";

const MOST_AREAS = 16;

/** The areas of a picture that have changed. However many are added, it holds a few. */
export class Damage {
  private areas: Rect[] = [];

  add(area: Rect): void {
    if (isEmpty(area)) return;
    const touched = this.areas.findIndex((other) => overlaps(other, area));
    if (touched >= 0) this.areas[touched] = union(this.areas[touched], area);
    else if (this.areas.length < MOST_AREAS) this.areas.push(area);
    else this.areas = [this.areas.reduce(union, area)];
  }

  take(): Rect[] {
    const { areas } = this;
    this.areas = [];
    return areas;
  }
}
