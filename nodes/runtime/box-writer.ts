import type { Display } from "../../src/display/display";
import type { BoxContent } from "../../src/graphics/content";
import type { BoxListener, BoxUpdate } from "../../src/scene/placement";
import type { Schema } from "../../src/values/settings";
import type { BoxSchema } from "../../src/widgets/box-settings";
import type { DrawnBox } from "../../src/widgets/draw-box";
import type { Widget } from "../../src/widgets/widget";
import type { BoxRecord, StoredBox, StoredBoxes } from "../deploy/store";
import type { NodeContext } from "./flow-node";

export type NodeServices = Omit<NodeContext<Schema>, "settings" | "source">;

/** How a drawing ends: with the key of its box, with none if it was superseded, or with an error. */
export interface Ending {
  readonly pass: (key?: string) => void;
  readonly fail: (error: Error) => void;
}

/** Puts one widget's boxes on the display, and keeps their records in the store in step with what becomes of them. */
export class BoxWriter<S extends BoxSchema, State> {
  readonly boxes: StoredBoxes<S, State>;
  private readonly services: NodeServices;
  private readonly widget: Widget<S, State>;

  constructor(services: NodeServices, part: string, widget: Widget<S, State>) {
    this.services = services;
    this.widget = widget;
    this.boxes = services.deployment.store.open(services.node.id, part, widget);
  }

  /** A box with a name may have been drawn last by another node of this kind. */
  find(display: Display, key: string): StoredBox<S, State> | undefined {
    const own = this.boxes.get(key);
    const owner = own ? undefined : display.ownerOf(key);
    return owner === undefined ? own : this.services.deployment.store.find(owner, "", this.widget)?.get(key);
  }

  write(display: Display, drawn: DrawnBox<S, State>, record: BoxRecord<S, State>, { pass, fail }: Ending): void {
    const { placement } = drawn;
    const { key } = placement;
    const stored = this.boxes.get(key) ?? { order: display.orderOf(key) ?? this.services.deployment.store.nextOrder() };
    this.boxes.set(key, stored);
    stored.pending = record;
    const settle = (isDrawn: boolean): void => {
      if (stored.pending === record) stored.pending = undefined;
      if (!isDrawn) return this.forgetIfEmpty(key, stored);
      stored.shown = record;
      stored.isExpired = false;
      this.boxes.set(key, stored);
      this.boxes.onChange?.();
    };
    const toUpdate = this.updater(drawn, record, stored);
    display.submit({
      placement,
      canvas: record.canvas,
      isUsuallySlow: this.widget.isUsuallySlow,
      prepare() {
        const render = drawn.prepare();
        return render instanceof Promise ? render.then(toUpdate) : toUpdate(render);
      },
      drawn: () => (settle(true), pass(key)),
      superseded: () => (settle(false), pass()),
      failed: (error) => (settle(false), fail(error)),
    });
  }

  private updater(
    { placement, lifetimeMs }: DrawnBox<S, State>,
    record: BoxRecord<S, State>,
    stored: StoredBox<S, State>,
  ): (render: () => BoxContent) => BoxUpdate {
    const isRedraw = record.drawnAt !== undefined;
    const listener = this.listenerFor(placement.key, stored);
    return (render) => {
      record.drawnAt ??= performance.now();
      const endsAt = lifetimeMs > 0 ? record.drawnAt + lifetimeMs : Infinity;
      return { placement, render, order: stored.order, endsAt, isRedraw, listener };
    };
  }

  /** A method of its own, because the scene keeps these closures, and with them all that their scope holds. */
  private listenerFor(key: string, stored: StoredBox<S, State>): BoxListener {
    return {
      broke: this.services.reportError,
      rendered: ({ notice }) => this.services.showNotice(notice),
      expired: () => {
        stored.isExpired = true;
        stored.shown =
          this.widget.accumulates && stored.shown ? { ...stored.shown, msg: {}, value: undefined } : undefined;
      },
      removed: () => {
        Object.assign(stored, { shown: undefined, isExpired: false });
        this.forgetIfEmpty(key, stored);
        this.boxes.onChange?.();
      },
    };
  }

  private forgetIfEmpty(key: string, stored: StoredBox<S, State>): void {
    if (!stored.shown && !stored.pending && !stored.isExpired && this.boxes.get(key) === stored) this.boxes.delete(key);
  }
}
