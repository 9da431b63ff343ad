import type { ImageFrame, Target } from "../frame";
import type { ImageSource } from "../source";

/** A bulk source that may be a picture or any text that holds one. */
interface UnreadBytes {
  readonly kind: "unread";
  readonly bytes: Uint8Array;
}

export interface Job {
  readonly source: Exclude<ImageSource, { kind: "test-card" | "bulk" }> | UnreadBytes;
  readonly target: Target;
  readonly field: string;
  /** Memory of the source that the sender gives up, which saves a copy. */
  readonly transfer?: ArrayBuffer[];
}

/** An error crosses threads without its class, so a refusal travels as its message. */
export type Reply = { readonly frames: readonly ImageFrame[] } | { readonly refusal: string };
