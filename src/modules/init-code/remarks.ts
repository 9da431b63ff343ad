/** What the reader tells the user, under the heading that the dialog gives it. Each has its words in the locales. */
export const REMARK_KINDS = {
  warning: ["mirrored", "turned", "noPump", "otherSize", "strayColumns", "foreign", "unread"],
  assumed: [
    "start",
    "size",
    "option",
    "isThisModule",
    "isAnotherModule",
    "notDefined",
    "usualName",
    "defaultValue",
    "succeeds",
    "contrast",
    "counted",
    "framing",
    "sendsCommands",
    "listedOffset",
    "guessedOffset",
  ],
  skipped: ["wait", "pin", "setup", "drawing", "power", "otherDevice", "quiet", "guard", "branch", "outside", "unsent"],
} as const;

export type RemarkKind = (typeof REMARK_KINDS)[keyof typeof REMARK_KINDS][number];

export interface Remark {
  readonly kind: RemarkKind;
  /** Left out: it is about the code as a whole. */
  readonly line?: number;
  readonly lastLine?: number;
  /** The name or the bytes that it is about. Left out: its line. */
  readonly code?: string;
}

/** Each remark once, in the order of the code. A name that many lines use is mentioned at the first. */
export function inOrder(remarks: readonly Remark[]): Remark[] {
  const distinct = new Map<string, Remark>();
  for (const remark of remarks.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0))) {
    const key = `${remark.kind} ${remark.code ?? remark.line}`;
    if (!distinct.has(key)) distinct.set(key, remark);
  }
  return [...distinct.values()];
}
