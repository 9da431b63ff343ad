import type { Bitmap } from "../graphics/bitmap";
import { type Rect, intersection, overlaps, whole } from "../graphics/geometry";
import { limits } from "../values/limits";
import { Activity } from "./activity";
import { Box, type Canvas } from "./box";
import { Compositor } from "./compositor";
import type { ClearScope, Drawing, Placement } from "./drawing";
import { Pages, pageKey } from "./pages";
import { Trail } from "./trail";

/** Expiry in a trail costs a pass over the panel, so its pixels go in batches. */
const TRAIL_EXPIRY_STEP_MS = 100;

interface DrawOptions {
  /** When its lifetime is over. */
  endsAt: number;
  /** Whether the panel should wake if this changes the picture. */
  wakes: boolean;
  /** Its rank if the box is new. Left out: on top of its like. */
  order?: number;
}

/** The retained boxes of one display, and the picture that they make. It has no timers and does no I/O. */
export class Scene {
  readonly pages = new Pages();
  private readonly boxes = new Map<string, Box>();
  /** Each owner's boxes, least recently drawn first. */
  private readonly owned = new Map<string, Set<Box>>();
  private readonly activity = new Activity();
  private compositor: Compositor;
  private appearances = 0;
  private shownPage: string | undefined;
  /** Boxes that a waking message has drawn or removed since the last composition. */
  private waking = new WeakSet<Box>();

  constructor(canvas: Canvas) {
    this.compositor = this.createCompositor(canvas);
  }

  get canvas(): Canvas {
    return this.compositor.canvas;
  }

  get frame(): Bitmap {
    return this.compositor.frame;
  }

  get shown(): readonly Box[] {
    return this.compositor.stack;
  }

  get nextStepAt(): number {
    return this.compositor.nextStepAt;
  }

  /** Pixels made for another canvas are of no use. The boxes stay unseen until their owners draw them again. */
  resize(canvas: Canvas): void {
    this.compositor.show([]);
    this.compositor = this.createCompositor(canvas);
    this.shownPage = undefined;
    for (const box of this.boxes.values()) {
      if (box.trail) this.remove(box);
      else box.outdated = true;
    }
  }

  find(key: string): Box | undefined {
    return this.boxes.get(key);
  }

  ownedBy(owner: string): Box[] {
    return [...(this.owned.get(owner) ?? [])];
  }

  /** A rank by first appearance, for a drawing that will be ready later. */
  reserveOrder(): number {
    return this.appearances++;
  }

  /** Returns the box. Throws, with nothing changed, past the limit of pages. */
  draw(drawing: Drawing, { endsAt, wakes, order }: DrawOptions): Box {
    const { placement } = drawing;
    this.pages.admit(placement.page);
    const box = this.boxes.get(placement.key) ?? new Box(order ?? this.reserveOrder());
    this.enter(box, placement);
    box.fill(drawing);
    box.endsAt = endsAt;
    if (wakes) this.waking.add(box);
    this.compositor.touch(box);

    const siblings = this.owned.get(placement.owner) ?? new Set();
    siblings.delete(box);
    this.owned.set(placement.owner, siblings.add(box));
    if (siblings.size > limits.boxesPerNode) this.merge(siblings.values().next().value!);
    return box;
  }

  clear(what: ClearScope): void {
    const isWithin = this.matcher(what);
    for (const box of this.boxes.values()) {
      const covered = (): Rect => (box.isLive ? box.sprite(this.canvas, performance.now()).bounds : box.placement.rect);
      if (!isWithin(box.placement, covered)) continue;
      if (box.placement.wake) this.waking.add(box);
      if (box.trail && what.scope === "area") {
        const area = intersection(what.area, whole(this.canvas));
        box.trail.erase(area);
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

  keepOwners(isRunning: (owner: string) => boolean): void {
    for (const box of this.boxes.values()) if (!isRunning(box.placement.owner)) this.remove(box);
  }

  /** Hides the boxes whose lifetime is over, and returns when the next one ends. */
  expire(now: number): number {
    let next = Infinity;
    for (const box of this.boxes.values()) {
      if (box.endsAt <= now && box.trail) {
        box.endsAt = Math.max(box.trail.expire(now), now + TRAIL_EXPIRY_STEP_MS);
        this.compositor.invalidate(whole(this.canvas));
        if (box.endsAt === Infinity) this.remove(box);
      } else if (box.endsAt <= now) {
        this.hide(box);
        box.endsAt = Infinity;
      }
      next = Math.min(next, box.endsAt);
    }
    return next;
  }

  /** Brings the frame up to date, and returns the areas that it redrew. */
  compose(now: number): Rect[] {
    if (this.shownPage !== this.pages.current) {
      this.shownPage = this.pages.current;
      const key = pageKey(this.shownPage);
      const isShown = (box: Box): boolean => box.isLive && (box.pageKey === "" || box.pageKey === key);
      this.compositor.show([...this.boxes.values()].filter(isShown));
    }
    const areas = this.compositor.compose(now);
    this.waking = new WeakSet();
    return areas;
  }

  /** A message has turned the page, which may change any part of the picture. */
  notePageTurn(): void {
    this.activity.note(whole(this.canvas));
  }

  /** Whether messages have changed the composed picture since the last call, in a way that should wake the panel. */
  takeActivity(): boolean {
    return this.activity.take(this.frame);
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
    if (before && before.owner !== placement.owner) this.disown(box);
    if (!keepsItsPlace || before.kind !== placement.kind || !box.isLive) {
      if (before) this.hide(box);
      if (box.painted) this.compositor.invalidate(box.painted.bounds);
      this.pages.count(placement.page, 1);
      this.boxes.set(placement.key, box);
      this.shownPage = undefined;
    }
    box.place(placement);
  }

  private remove(box: Box): void {
    this.hide(box);
    this.disown(box);
    this.boxes.delete(box.placement.key);
  }

  private hide(box: Box): void {
    if (!box.expired) this.pages.count(box.placement.page, -1);
    box.expired = true;
    this.shownPage = undefined;
  }

  private disown(box: Box): void {
    const siblings = this.owned.get(box.placement.owner);
    if (siblings?.delete(box) && siblings.size === 0) this.owned.delete(box.placement.owner);
  }

  private merge(box: Box): void {
    if (box.isLive) {
      // Boxes with a lifetime get a trail of their own, so that their going uncovers the lasting ones.
      const key = `trail ${box.endsAt < Infinity} ${box.placement.owner} ${box.pageKey}`;
      const merged = this.boxes.get(key) ?? new Box(box.order);
      const sprite = box.sprite(this.canvas, performance.now());
      this.enter(merged, { ...box.placement, key, rect: whole(this.canvas) });
      merged.trail ??= new Trail(this.canvas);
      merged.trail.absorb(sprite, box.endsAt);
      merged.endsAt = Math.min(merged.endsAt, box.endsAt);
      this.compositor.invalidate(sprite.bounds);
    }
    this.remove(box);
  }
}
