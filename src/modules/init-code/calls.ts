/** What a call in vendors' code does, going by its name. */
export type CallKind =
  /** Sends its first argument as a command, and any others as that chip sends parameters. */
  | "command"
  | "data"
  /** Sends parameters as that chip does. */
  | "parameter"
  /** Waits, works a pin or clears RAM, all of which the driver does itself. */
  | "ignored";

/** "self.writeCmd" and "OLED_WR_CMD" both end in the word "cmd". */
function wordsOf(name: string): string {
  const last = name.replace(/^.*(?:\.|->|::)/, "");
  return last.replace(/([a-z])(?=[A-Z])/g, "$1_").toLowerCase();
}

const KINDS: readonly (readonly [RegExp, CallKind])[] = [
  [/^u8x8_ca*$/, "command"],
  [/^u8x8_a\d?$/, "parameter"],
  [/^u8x8_(?:start_transfer|end_transfer|end|dly)$/, "ignored"],
  [/^(?!.*(?:cmd|com|dat|reg|write|send)).*delay|^u?sleep(?:_[mu]s)?$|^wait(?:_?[mu]s)?$/, "ignored"],
  [
    /(?:com|comm|cmd|command|instruction|inst|reg)s?(?:_?(?:list|byte|write|send|out|\d+))?$|(?:write|wr)_?[ic]$/,
    "command",
  ],
  [/(?:dat|data|param|parameter)s?(?:_?(?:byte|write|send|out|\d+))?$|(?:write|wr)_?d$/, "data"],
  [/(?:^|_)(?:clear|cls)(?:_?(?:screen|ram|display|all))?$|^(?:digital_write|pin_mode)$|gpio/, "ignored"],
];

/** RES, OLED_RST_Set, self.cs.value, GPIO.output and their like. */
export function isPinName(name: string): boolean {
  return /(?:^|[_.>])(?:res|rst|reset|cs|dc|gpio)(?:$|[_.\d])/i.test(name);
}

/** `hasByte` says that an argument is a number above 1, which no call that only works a pin is given. */
export function kindOfCall(name: string, hasByte: boolean): CallKind | undefined {
  const words = wordsOf(name);
  // A name such as Set_Display_Clock or oled_vcom hides an opcode that is not in the text, and read_reg sends none.
  if (/(?:^|_)(?:set_(?!(?:high|low|bits?|pin|level)$)|read|get_|vcom$)/.test(words)) return undefined;
  const worksPin = /^gpio\./i.test(name) || (isPinName(name) && !hasByte);
  return KINDS.find(([pattern]) => pattern.test(words))?.[1] ?? (worksPin ? "ignored" : undefined);
}

/** For calls such as `OLED_WR_Byte(0xAE, OLED_CMD)`, where an argument gives the level of D/C#. */
export function kindOfFlag(name: string): "command" | "data" | undefined {
  if (/(?:^|_)(?:cmd|command)$/i.test(name)) return "command";
  return /(?:^|_)data?$/i.test(name) ? "data" : undefined;
}
