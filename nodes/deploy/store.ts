// What outlives a deploy, besides the displays themselves: enough of each box to draw it again.
import type { Canvas } from "../../src/scene/placement";
import type { Overrides } from "../../src/values/overrides";
import type { RawSettings } from "../../src/values/settings";
import type { BoxSchema } from "../../src/widgets/box-settings";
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

/** By the boxes' keys. */
export type StoredBoxes<S extends BoxSchema, State> = Map<string, StoredBox<S, State>>;

/** A drawing node has one part, and a screen has one for each item. */
type Parts = Map<string, { readonly widget: object; readonly boxes: Map<string, object> }>;

export class Store {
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
    const parts: Parts = this.nodes.get(nodeId) ?? new Map();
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

  keepNodes(isWanted: (nodeId: string) => boolean): void {
    for (const id of this.nodes.keys()) if (!isWanted(id)) this.nodes.delete(id);
  }
}

/** The newest drawing of a box that has not expired. */
export function liveRecord<S extends BoxSchema, State>(
  stored: StoredBox<S, State> | undefined,
): BoxRecord<S, State> | undefined {
  return stored?.pending ?? (stored?.isExpired ? undefined : stored?.shown);
}
