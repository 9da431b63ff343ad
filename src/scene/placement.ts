import type { BoxContent } from "../graphics/content";
import type { Rect, Size } from "../graphics/geometry";
import type { PixelFormat } from "../graphics/pixel-format";

/** The panel as nodes draw on it: upright, whatever its rotation. */
export interface Canvas extends Size {
  readonly format: PixelFormat;
  /** The row above which the glass has a gap, as between yellow and blue. Text that lays itself out keeps off it. */
  readonly gapRow?: number;
}

/** Which box it is, and where it lies. */
export interface Placement {
  readonly key: string;
  /** The id of the node that drew it. */
  readonly owner: string;
  /** Which of a screen's items it is. */
  readonly item?: number;
  /** Blank: all pages. */
  readonly page: string;
  readonly layer: number;
  /** Within a layer, a higher rank lies on top. */
  readonly rank: number;
  readonly rect: Rect;
  /** Whether a change to it may wake the panel. */
  readonly wake: boolean;
  /** It shows nothing itself, and rubs its shape out of what has been drawn before it. */
  readonly erases?: boolean;
}

/** Hears what becomes of a box, until its next update. */
export interface BoxListener {
  rendered(content: BoxContent): void;
  /** Rendering threw, which leaves the box empty. */
  broke(error: Error): void;
  expired(): void;
  /** It was cleared, merged with its like, or taken over by another node. */
  removed(): void;
}

/** New content for a box. */
export interface BoxUpdate {
  readonly placement: Placement;
  /** Called when the box is first needed, so an update that is replaced before a flush costs nothing. */
  readonly render: () => BoxContent;
  /** Among boxes of one layer and rank, a higher number lies on top. */
  readonly order: number;
  /** When its lifetime is over, on the clock of `performance.now()`. */
  readonly endsAt: number;
  /** It shows an old value again, which never wakes the panel. */
  readonly isRedraw?: boolean;
  readonly listener?: BoxListener;
}

/** A blank page means the one that shows. */
export type ClearScope =
  | { scope: "all" }
  | { scope: "page"; page: string }
  | { scope: "box"; key: string }
  | { scope: "area"; page: string; area: Rect };

/** The gap in the glass, counted from the top of a box. */
export const gapRowIn = (box: Rect, { gapRow }: Canvas): number | undefined =>
  gapRow === undefined ? undefined : gapRow - box.top;
