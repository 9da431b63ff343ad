import { type Bitmap, createBitmap } from "../graphics/bitmap";
import { still } from "../graphics/content";
import { type Rect, intersection, overlaps, whole } from "../graphics/geometry";
import { limits } from "../values/limits";
import { Activity } from "./activity";
import { Box, stackingOrder } from "./box";
import { repaint, toBoxPixels } from "./box-pixels";
import { Compositor } from "./compositor";
import { MergedBoxes } from "./merged-boxes";
import { Pages, pageKey } from "./pages";
import type { BoxUpdate, Canvas, ClearScope, Placement } from "./placement";

/** Expiry among merged boxes costs a pass over the panel, so their pixels go in batches. */
const MERGED_EXPIRY_STEP_MS = 100;

/** The picture at one moment, and the boxes that make it, bottom to top, each with what it really covers. */
export interface SceneView {
  readonly picture: Bitmap;
  readonly boxes: readonly { readonly placement: Placement; readonly covered: Rect }[];
}

/** The retained boxes of one display, and the picture that they make. It has no timers and does no I/O. */
export class Scene {
  readonly pages = new Pages();
  private readonly boxes = new Map<string, Box>();
  /** Each owner's boxes, least recently drawn first. */
  private readonly owned = new Map<string, Set<Box>>();
  private readonly activity = new Activity();
  private compositor: Compositor;
  private shownPage: string | undefined;
  /** Boxes that a waking message has drawn or removed since the last composition. */
  private waking = new WeakSet<Box>();

  constructor(canvas: Canvas) {
    this.compositor = this.createCompositor(canvas);
  }

  get canvas(): Canvas {
    return this.compositor.canvas;
  }

  /** As the last `compose` left it. */
  get frame(): Bitmap {
    return this.compositor.frame;
  }

  /** When a box that shows next moves. */
  get dueAt(): number {
    return this.compositor.dueAt;
  }

  /** Pixels made for another canvas are of no use, so all boxes go, for their owners to draw again. */
  resize(canvas: Canvas): void {
    this.keepOwners(() => false);
    this.compositor = this.createCompositor(canvas);
  }

  find(key: string): Box | undefined {
    return this.boxes.get(key);
  }

  /** Throws, with nothing changed, past the limit of pages. */
  draw(update: BoxUpdate): void {
    const { placement } = update;
    this.pages.admit(placement.page);
    const box = this.boxes.get(placement.key) ?? new Box();
    this.enter(box, placement);
    box.fill(placement.erases ? { ...update, render: still } : update);
    if (placement.erases && !update.isRedraw) this.erase(update);
    if (placement.wake && !update.isRedraw) this.waking.add(box);
    this.compositor.touch(box);

    const siblings = this.owned.get(placement.owner) ?? new Set();
    siblings.delete(box);
    this.owned.set(placement.owner, siblings.add(box));
    if (siblings.size > limits.boxesPerNode) this.merge(siblings.values().next().value!);
  }

  clear(what: ClearScope): void {
    const isWithin = this.matcher(what);
    for (const box of this.boxes.values()) {
      const covered = (): Rect => (box.isLive ? box.peek(this.canvas, performance.now()).bounds : box.placement.rect);
      if (!isWithin(box.placement, covered)) continue;
      if (box.placement.wake) this.waking.add(box);
      if (box.merged && what.scope === "area") {
        const area = intersection(what.area, whole(this.canvas));
        box.merged.erase(area);
        this.compositor.invalidate(area);
        this.noteChange(box, area);
      } else {
        this.remove(box);
      }
    }
  }

  /** A test for the boxes in a scope. It holds on to the page that shows now, which removing boxes can change. */
  matcher(what: ClearScope): (placement: Placement, covered?: () => Rect) => boolean {
    if (what.scope === "all") return () => true;
    if (what.scope === "box") return ({ key }) => key === what.key;
    const key = pageKey(what.page || this.pages.current);
    if (what.scope === "page") return ({ page }) => pageKey(page) === key;
    return ({ page, rect }, covered) =>
      (pageKey(page) === key || (page === "" && what.page === "")) && overlaps(covered?.() ?? rect, what.area);
  }

  /** The listeners hear nothing of this, since their nodes may draw the boxes again elsewhere. */
  keepOwners(isRunning: (owner: string) => boolean): void {
    for (const box of this.boxes.values()) if (!isRunning(box.placement.owner)) this.drop(box);
  }

  /** Hides the boxes whose lifetime is over, and returns when the next one ends. */
  expire(now: number): number {
    let next = Infinity;
    for (const box of this.boxes.values()) {
      if (box.endsAt <= now && box.merged) {
        box.endsAt = Math.max(box.merged.expire(now), now + MERGED_EXPIRY_STEP_MS);
        this.compositor.invalidate(whole(this.canvas));
        if (box.endsAt === Infinity) this.remove(box);
      } else if (box.endsAt <= now) {
        this.hide(box);
        box.expire();
      }
      next = Math.min(next, box.endsAt);
    }
    return next;
  }

  /** Brings the frame up to date, and returns the areas that it redrew. */
  compose(now: number): Rect[] {
    if (this.shownPage !== this.pages.current) {
      this.shownPage = this.pages.current;
      this.compositor.show(this.stack());
    }
    const areas = this.compositor.compose(now);
    this.waking = new WeakSet();
    return areas;
  }

  /** All that has been drawn so far, composed afresh, which changes nothing. */
  view(now: number): SceneView {
    const { canvas } = this;
    const shown = this.stack().map((box) => ({ placement: box.placement, ...box.peek(canvas, now) }));
    const picture = createBitmap(canvas, canvas.format.planes);
    const layers = shown.flatMap((box) => box.layers);
    repaint(picture, layers, whole(canvas), canvas.format);
    return { picture, boxes: shown.map(({ placement, bounds }) => ({ placement, covered: bounds })) };
  }

  /** A message has turned the page, which may change any part of the picture. */
  notePageTurn(): void {
    this.activity.note(whole(this.canvas));
  }

  /** Whether messages have changed the composed picture since the last call, in a way that should wake the panel. */
  takeActivity(): boolean {
    return this.activity.take(this.frame);
  }

  private erase({ placement: { rect, page, layer }, render }: BoxUpdate): void {
    const eraser = toBoxPixels(render().at(0).layers, rect, this.canvas);
    const isWithin = this.matcher({ scope: "area", page, area: eraser.bounds });
    for (const box of this.boxes.values()) {
      if (!box.isLive || box.placement.layer > layer || !isWithin(box.placement)) continue;
      box.erase(eraser, this.canvas, performance.now());
      this.compositor.touch(box);
    }
    this.compositor.invalidate(eraser.bounds);
  }

  /** The boxes that show, bottom to top. */
  private stack(): Box[] {
    const key = pageKey(this.pages.current);
    const isShown = (box: Box): boolean => box.isLive && (box.pageKey === "" || box.pageKey === key);
    return [...this.boxes.values()].filter(isShown).sort(stackingOrder);
  }

  private createCompositor(canvas: Canvas): Compositor {
    return new Compositor(canvas, (box, area) => this.noteChange(box, area));
  }

  private noteChange(box: Box, area: Rect): void {
    if (this.waking.has(box)) this.activity.note(area);
  }

  private enter(box: Box, placement: Placement): void {
    const before = this.boxes.has(placement.key) ? box.placement : undefined;
    const keepsItsPlace = before?.page === placement.page && before.layer === placement.layer;
    if (before && before.owner !== placement.owner) {
      this.disown(box);
      box.listener?.removed();
    }
    if (!keepsItsPlace || before.rank !== placement.rank || !box.isLive) {
      if (before) this.hide(box);
      if (box.painted) this.compositor.invalidate(box.painted.bounds);
      this.pages.count(placement.page, 1);
      this.boxes.set(placement.key, box);
      this.shownPage = undefined;
    }
    box.place(placement);
  }

  private remove(box: Box): void {
    this.drop(box);
    box.listener?.removed();
  }

  private drop(box: Box): void {
    this.hide(box);
    this.disown(box);
    this.boxes.delete(box.placement.key);
  }

  private hide(box: Box): void {
    if (box.isLive) this.pages.count(box.placement.page, -1);
    box.isLive = false;
    this.shownPage = undefined;
  }

  private disown(box: Box): void {
    const siblings = this.owned.get(box.placement.owner);
    if (siblings?.delete(box) && siblings.size === 0) this.owned.delete(box.placement.owner);
  }

  private merge(box: Box): void {
    if (box.isLive) {
      // Boxes with a lifetime merge apart from the lasting ones, so that their going uncovers those.
      const key = `merged ${box.endsAt < Infinity} ${box.placement.owner} ${box.pageKey}`;
      const holder = this.boxes.get(key) ?? Object.assign(new Box(), { order: box.order });
      const pixels = box.peek(this.canvas, performance.now());
      this.enter(holder, { ...box.placement, key, rect: whole(this.canvas) });
      holder.merged ??= new MergedBoxes(this.canvas);
      holder.merged.absorb(pixels, box.endsAt);
      holder.endsAt = Math.min(holder.endsAt, box.endsAt);
      this.compositor.invalidate(pixels.bounds);
    }
    this.remove(box);
  }
}
