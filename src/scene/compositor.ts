import { type Bitmap, createBitmap } from "../graphics/bitmap";
import { type Rect, overlaps, whole } from "../graphics/geometry";
import type { Box } from "./box";
import { looksTheSame, repaint } from "./box-pixels";
import { Damage } from "./damage";
import type { LayerPixels } from "./layer-pixels";
import type { Canvas } from "./placement";

/** Hears that a box has come, gone or been given other content, and where. */
type OnChange = (box: Box, area: Rect) => void;

/** Keeps a framebuffer in step with a stack of boxes, touching only what has changed. */
export class Compositor {
  readonly canvas: Canvas;
  readonly frame: Bitmap;
  /** Bottom to top. */
  private stack: readonly Box[] = [];

  private readonly onChange: OnChange;
  private members = new Set<Box>();
  private readonly stale = new Set<Box>();
  private readonly moving = new Set<Box>();
  private readonly damage = new Damage();

  constructor(canvas: Canvas, onChange: OnChange) {
    this.onChange = onChange;
    this.canvas = canvas;
    this.frame = createBitmap(canvas, canvas.format.planes);
    this.damage.add(whole(canvas));
  }

  get dueAt(): number {
    let next = Infinity;
    for (const box of this.moving) next = Math.min(next, box.dueAt);
    return next;
  }

  /** Notes that a box has new content. */
  touch(box: Box): void {
    if (this.members.has(box)) this.stale.add(box);
  }

  invalidate(area: Rect): void {
    this.damage.add(area);
  }

  /** Makes these the boxes that show, bottom to top. */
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
    this.stack = boxes;
  }

  /** Returns the areas that it redrew. */
  compose(now: number): Rect[] {
    // What a message changed is told apart from what time did, since only the first may wake the panel.
    for (const box of this.stale) for (const area of this.update(box, now, true)) this.onChange(box, area);
    this.stale.clear();
    for (const box of this.moving) if (box.dueAt <= now) this.update(box, now);
    const areas = this.damage.take();
    for (const area of areas) this.repaint(area);
    return areas;
  }

  /** Returns where the box was and is, if it looks different. */
  private update(box: Box, now: number, onlyContent = false): Rect[] {
    const [before, after] = [box.painted, box.advance(this.canvas, now, onlyContent)];
    box.painted = after;
    if (box.dueAt < Infinity && overlaps(box.placement.rect, whole(this.canvas))) this.moving.add(box);
    else this.moving.delete(box);
    if (before && looksTheSame(before, after)) return [];
    const areas = before ? [before.bounds, after.bounds] : [after.bounds];
    for (const area of areas) this.damage.add(area);
    return areas;
  }

  private repaint(area: Rect): void {
    const layers: LayerPixels[] = [];
    for (const { painted } of this.stack) if (painted && overlaps(painted.bounds, area)) layers.push(...painted.layers);
    repaint(this.frame, layers, area, this.canvas.format);
  }
}
