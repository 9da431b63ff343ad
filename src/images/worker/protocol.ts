import type { ImageFrame, Target } from "../frame";
import type { ImageSource } from "../source";

export interface Job {
  readonly source: Exclude<ImageSource, { kind: "test-card" }>;
  readonly target: Target;
  readonly field: string;
}

/** An error crosses threads without its class, so a refusal travels as its message. */
export type Reply = { readonly frames: readonly ImageFrame[] } | { readonly refusal: string };
