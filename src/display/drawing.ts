import { type BoxContent, still } from "../graphics/content";
import { EMPTY_MASK } from "../graphics/bitmap";
import type { Rect } from "../graphics/geometry";
import type { Color } from "../values/color";

/** Within a layer, later kinds lie on top. */
const kinds = ["image", "shape", "chart", "bar", "qr", "text"] as const;
export type Kind = (typeof kinds)[number];

/** Which box a drawing is for, and where and how it shows. */
export interface Placement {
  readonly key: string;
  readonly owner: string;
  readonly kind: Kind;
  /** Blank: all pages. */
  readonly page: string;
  readonly layer: number;
  readonly rect: Rect;
  readonly color: Color;
  readonly background: Color;
  /** 0: it stays. */
  readonly lifetimeMs: number;
  readonly wake: boolean;
}

export interface Drawing {
  readonly placement: Placement;
  /** Called when the box is first needed, so a drawing that is replaced before a flush costs nothing. */
  readonly render: () => BoxContent;
  /** Whatever the owner needs to draw this again with other settings. */
  readonly memo: unknown;
  /** Hears of it if rendering throws, which leaves the box empty. */
  readonly onBroken?: (error: Error) => void;
}

export const NOTHING = still(EMPTY_MASK);

/** A blank page means the one that shows. */
export type ClearScope =
  | { scope: "all" }
  | { scope: "page"; page: string }
  | { scope: "box"; key: string }
  | { scope: "area"; page: string; area: Rect };

export function stackingOrder(a: Pick<Placement, "layer" | "kind">, b: Pick<Placement, "layer" | "kind">): number {
  return a.layer - b.layer || kinds.indexOf(a.kind) - kinds.indexOf(b.kind);
}
