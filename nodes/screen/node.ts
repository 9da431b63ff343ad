import { isDeepStrictEqual } from "node:util";
import type { Display } from "../../src/display/display";
import { inItem, partsOf, screenSettings, withShared } from "../../src/screens/items";
import { InputError, toError } from "../../src/values/errors";
import { MessageExcerpts, detached, excerpt } from "../../src/values/excerpt";
import { limits } from "../../src/values/limits";
import type { RawSettings } from "../../src/values/settings";
import type { ScreenRecord } from "../deploy/store";
import { type Handlers, type Input, type NodeContext, flowNode, noValue } from "../runtime/flow-node";
import { type Delivery, ScreenItem } from "./item";
import { Arrival } from "./item-source";

type Settings = typeof screenSettings;

const MOST_KEPT_TOPICS = 64;
const LARGEST_LAYOUT_MB = 2;

/** One error for all that went wrong, which names the first item. */
function summary([first, ...others]: readonly Error[]): Error {
  return others.length === 0 ? first : new InputError(`${first.message} (And ${others.length} more.)`);
}

class ScreenNode implements Handlers<Settings> {
  private readonly context: NodeContext<Settings>;
  private readonly record: ScreenRecord;
  private readonly ownLayout: string;
  private readonly excerpts = new MessageExcerpts();
  private items: ScreenItem[] = [];
  /** Until they are reported, the errors of the items that are left out. */
  private problems: Error[] = [];
  /** The items that the store did not know, until they have been offered the messages that came before them. */
  private added: ScreenItem[] = [];

  constructor(context: NodeContext<Settings>) {
    const { node, deployment, settings } = context;
    this.context = { ...context, showNotice: (notice) => context.showNotice(notice ?? this.waitingNotice()) };
    this.ownLayout = JSON.stringify(settings.items);
    this.record = deployment.store.screens.get(node.id) ?? { arrivals: new Map() };
    deployment.store.screens.set(node.id, this.record);
    if (this.record.layout?.inPlaceOf !== this.ownLayout) this.record.layout = undefined;
    this.build(this.record.layout?.items, (error) => this.problems.push(error));
  }

  started(display: Display): void {
    const { node, deployment, reportError } = this.context;
    const wanted = new Set(this.items.map(({ part }) => part));
    for (const key of deployment.store.keepParts(node.id, wanted)) display.clear({ scope: "box", key });
    for (const { bound } of this.items) bound.started(display);
    const added = this.added.splice(0).filter(({ bound }) => !bound.isDrawn);
    for (const keptMsg of added.length > 0 ? this.record.arrivals.values() : []) {
      // These messages were not made for the new items, so what does not suit them is no error.
      this.deliver(added, { display, arrival: new Arrival(keptMsg), keptMsg, overrides: {} }, () => undefined);
    }
    display.commit(node.id);
    if (this.waitingNotice()) this.context.showNotice("waiting");
    if (this.problems.length > 0) reportError(summary(this.problems.splice(0)));
  }

  input({ display, msg, overrides: { items, ...overrides }, pass, fail }: Input<Settings>): void {
    if (items) this.replaceLayout(display, items);
    const arrival = new Arrival(msg);
    const keptMsg = this.keep(arrival);
    // A box's name would put every item into that one box.
    delete overrides.id;
    this.deliver(this.items, { display, arrival, keptMsg, overrides }, (errors) =>
      errors.length > 0 ? fail(summary(errors)) : pass(`${this.context.node.id} ${arrival.topic}`),
    );
  }

  private waitingNotice(): "waiting" | undefined {
    return this.record.arrivals.size === 0 && this.items.some(({ isStatic }) => !isStatic) ? "waiting" : undefined;
  }

  private deliver(items: readonly ScreenItem[], delivery: Delivery, then: (errors: Error[]) => void): void {
    const errors: Error[] = [];
    const hasOverrides = Object.keys(delivery.overrides).length > 0;
    let open = items.length + 1;
    const ended = (error?: Error): void => {
      if (error) errors.push(error);
      if (--open === 0) then(errors);
    };
    for (const item of items) item.deliver(delivery, hasOverrides, ended);
    ended();
  }

  private keep(arrival: Arrival): RawSettings {
    let { msg } = arrival;
    try {
      msg = arrival.parsed;
    } catch {
      // The items that reach into it will say so.
    }
    const [kept, { arrivals }] = [this.excerpts.of(msg), this.record];
    const topic = detached(arrival.topic.slice(0, limits.nameCharacters));
    arrivals.delete(topic);
    arrivals.set(topic, kept);
    if (arrivals.size > MOST_KEPT_TOPICS) arrivals.delete(arrivals.keys().next().value!);
    return kept;
  }

  /** A blank goes back to the node's own items. A layout with a bad item is refused whole. */
  private replaceLayout(display: Display, sent: readonly RawSettings[]): void {
    const copy = sent === screenSettings.items.fallback ? null : excerpt(sent, LARGEST_LAYOUT_MB * 2 ** 20);
    if (copy === undefined)
      throw new InputError(
        `msg.oled.items is larger than the limit of ${LARGEST_LAYOUT_MB} MB, or is not plain data. Send smaller pictures.`,
      );
    const items = (copy as RawSettings[] | null) ?? undefined;
    if (isDeepStrictEqual(items, this.record.layout?.items)) return;
    this.build(items, (error) => {
      if (items) throw error;
    });
    this.record.layout = items && { items, inPlaceOf: this.ownLayout };
    this.added = [];
    this.started(display);
  }

  private build(fromMessage: readonly RawSettings[] | undefined, onBad: (error: Error) => void): void {
    const { node, deployment, settings, savedState } = this.context;
    const layout = fromMessage ?? settings.items;
    const parts = partsOf(layout);
    const isNew = parts.map((part) => !deployment.store.hasPart(node.id, part));
    const items = layout.map((item, index) => {
      try {
        return new ScreenItem(this.context, withShared(item, settings), {
          index,
          part: parts[index],
          isFromMessage: !!fromMessage,
        });
      } catch (thrown) {
        return onBad(inItem(toError(thrown), item, index));
      }
    });
    for (const { part, bound } of this.items)
      if (bound.savedName && !parts.includes(part)) savedState.release(bound.savedName);
    this.items = items.filter((item) => item instanceof ScreenItem);
    this.added = items.filter((item, index) => isNew[index]).filter((item) => item instanceof ScreenItem);
  }
}

export const nodeType = flowNode("oled-screen", {
  settings: screenSettings,
  sourceOf: noValue,
  create: (context) => new ScreenNode(context),
});
