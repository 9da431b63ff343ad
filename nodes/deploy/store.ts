// What outlives a deploy, besides the displays themselves: enough of each box to draw it again.
import type { Canvas } from "../../src/scene/placement";
import type { Overrides } from "../../src/values/overrides";
import type { RawSettings } from "../../src/values/settings";
import type { BoxSchema } from "../../src/widgets/box-settings";
import type { ItemValues } from "../../src/widgets/menu/items";
import type { Widget } from "../../src/widgets/widget";
import type { Signature } from "./signature";

/** What one drawing of a box was made from. Its size is bounded, and it shares nothing with a message. */
export interface BoxRecord<S extends BoxSchema, State> {
  readonly state: State;
  /** Excerpts. */
  readonly value: unknown;
  readonly msg: RawSettings;
  readonly overrides: Overrides<S>;
  readonly signature: Signature;
  readonly canvas: Canvas;
  readonly isFromStart: boolean;
  /** When its lifetime began, on the clock of `performance.now()`. Undefined until it is ready. */
  drawnAt?: number;
}

export interface StoredBox<S extends BoxSchema, State> {
  /** Among boxes of one layer and rank, a higher number lies on top. */
  readonly order: number;
  shown?: BoxRecord<S, State>;
  /** Still being decoded or loaded. */
  pending?: BoxRecord<S, State>;
  /** Of an expired box, only a series is kept, to be carried on by the next message. */
  isExpired?: boolean;
}

/** By the boxes' keys. The node that runs now may listen, even to boxes that it drew before a deploy. */
export type StoredBoxes<S extends BoxSchema, State> = Map<string, StoredBox<S, State>> & { onChange?: () => void };

/** A drawing node has one part, and a screen has one for each item. */
type Parts = Map<string, { readonly widget: object; readonly boxes: Map<string, object> }>;

export interface ScreenRecord {
  /** An excerpt of the last message of each topic, oldest first, for the designer and for items that a deploy adds. */
  readonly arrivals: Map<string, RawSettings>;
  /** Items that a message brought, and as JSON the node's own that they stand in for. */
  layout?: { readonly items: readonly RawSettings[]; readonly inPlaceOf: string };
}

export class Store {
  readonly screens = new Map<string, ScreenRecord>();
  /** Node-RED empties a node's context at each deploy, unless its settings name a store. */
  readonly menuValues = new Map<string, ItemValues>();
  private readonly nodes = new Map<string, Parts>();
  private lastOrder = 0;

  nextOrder(): number {
    return ++this.lastOrder;
  }

  /** Undefined unless this very widget stored them, which is what makes their type certain. */
  find<S extends BoxSchema, State>(
    nodeId: string,
    part: string,
    widget: Widget<S, State>,
  ): StoredBoxes<S, State> | undefined {
    const stored = this.nodes.get(nodeId)?.get(part);
    return stored?.widget === widget ? (stored.boxes as StoredBoxes<S, State>) : undefined;
  }

  open<S extends BoxSchema, State>(nodeId: string, part: string, widget: Widget<S, State>): StoredBoxes<S, State> {
    const boxes = this.find(nodeId, part, widget) ?? new Map<string, StoredBox<S, State>>();
    const parts = this.nodes.get(nodeId) ?? (new Map() as Parts);
    this.nodes.set(nodeId, parts.set(part, { widget, boxes }));
    return boxes;
  }

  /** Forgets a node's other parts, and returns the keys of their boxes. */
  keepParts(nodeId: string, wanted: ReadonlySet<string>): string[] {
    const parts = this.nodes.get(nodeId);
    const others = [...(parts ?? [])].filter(([part]) => !wanted.has(part));
    for (const [part] of others) parts?.delete(part);
    return others.flatMap(([, { boxes }]) => [...boxes.keys()]);
  }

  hasPart(nodeId: string, part: string): boolean {
    return this.nodes.get(nodeId)?.has(part) ?? false;
  }

  keepNodes(isWanted: (nodeId: string) => boolean): void {
    for (const byNode of [this.nodes, this.screens, this.menuValues])
      for (const id of byNode.keys()) if (!isWanted(id)) byNode.delete(id);
  }
}

/** The newest drawing of a box that has not expired. */
export function liveRecord<S extends BoxSchema, State>(
  stored: StoredBox<S, State> | undefined,
): BoxRecord<S, State> | undefined {
  return stored?.pending ?? (stored?.isExpired ? undefined : stored?.shown);
}

/** The key of the box that a message with no place or name of its own draws in. */
export const homeKeyOf = (nodeId: string, part = ""): string => (part === "" ? nodeId : `${nodeId} ${part}`);
