import type { Typeface } from "../../fonts/typeface";
import type { Align, VerticalAlign } from "../../graphics/geometry";

export interface TextOptions {
  font: Typeface;
  /** The height of a line. */
  size: number | "fit";
  align: Align;
  valign: VerticalAlign;
  overflow: "wrap" | "clip" | "ellipsis" | "scroll";
  /** For how many steps it stands at its start before it scrolls. */
  restingSteps?: number;
}

/** The code points of each line as it was sent. */
export type Paragraphs = readonly (readonly number[])[];
