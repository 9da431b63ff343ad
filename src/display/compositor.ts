import { type Bitmap, createBitmap, fillRect } from "../graphics/bitmap";
import { type Rect, overlaps, whole } from "../graphics/geometry";
import type { Box, Canvas } from "./box";
import { Damage } from "./damage";
import { stackingOrder } from "./drawing";
import { hides, looksTheSame, paint } from "./sprite";

/** Hears that a box has come, gone or been given other content, and where. */
type OnChange = (box: Box, area: Rect) => void;

/** Keeps a framebuffer in step with a stack of boxes, touching only what has changed. */
export class Compositor {
  readonly canvas: Canvas;
  readonly frame: Bitmap;
  /** Bottom to top. */
  stack: readonly Box[] = [];

  private readonly onChange: OnChange;
  private members = new Set<Box>();
  private readonly stale = new Set<Box>();
  private readonly moving = new Set<Box>();
  private readonly damage = new Damage();

  constructor(canvas: Canvas, onChange: OnChange) {
    this.onChange = onChange;
    this.canvas = canvas;
    this.frame = createBitmap(canvas);
    this.damage.add(whole(canvas));
  }

  get nextStepAt(): number {
    let next = Infinity;
    for (const box of this.moving) next = Math.min(next, box.nextStepAt);
    return next;
  }

  /** Notes that a box has new content. */
  touch(box: Box): void {
    if (this.members.has(box)) this.stale.add(box);
  }

  invalidate(area: Rect): void {
    this.damage.add(area);
  }

  /** Makes these the boxes that show. */
  show(boxes: Box[]): void {
    const members = new Set(boxes);
    for (const box of this.members) {
      if (members.has(box)) continue;
      if (box.painted) {
        this.damage.add(box.painted.bounds);
        this.onChange(box, box.painted.bounds);
      }
      box.painted = undefined;
      this.stale.delete(box);
      this.moving.delete(box);
    }
    for (const box of boxes) if (!this.members.has(box)) this.stale.add(box);
    this.members = members;
    this.stack = boxes.sort((a, b) => stackingOrder(a.placement, b.placement) || a.order - b.order);
  }

  /** Returns the areas that it redrew. */
  compose(now: number): Rect[] {
    for (const box of this.stale) for (const area of this.update(box, now)) this.onChange(box, area);
    this.stale.clear();
    for (const box of this.moving) {
      if (box.nextStepAt > now) continue;
      box.advance(this.canvas, now);
      this.update(box, now);
    }
    const areas = this.damage.take();
    for (const area of areas) this.repaint(area);
    return areas;
  }

  /** Returns where the box was and is, if it looks different. */
  private update(box: Box, now: number): Rect[] {
    const [before, after] = [box.painted, box.sprite(this.canvas, now)];
    box.painted = after;
    if (box.nextStepAt < Infinity && overlaps(box.placement.rect, whole(this.canvas))) this.moving.add(box);
    else this.moving.delete(box);
    if (before && looksTheSame(before, after)) return [];
    const areas = before ? [before.bounds, after.bounds] : [after.bounds];
    for (const area of areas) this.damage.add(area);
    return areas;
  }

  private repaint(area: Rect): void {
    const sprites = [];
    for (const { painted } of this.stack) if (painted && overlaps(painted.bounds, area)) sprites.push(painted);
    const bottom = sprites.findLastIndex((sprite) => hides(sprite, area));
    if (bottom < 0) fillRect(this.frame, area, 0);
    for (const sprite of sprites.slice(Math.max(bottom, 0))) paint(this.frame, sprite, area, this.canvas.format);
  }
}
