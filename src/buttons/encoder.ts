/** Both lines' levels as a number, A being the higher bit, in the order in which a clockwise turn passes them. */
const CYCLE = [0b11, 0b01, 0b00, 0b10];

export type Direction = "next" | "previous";

/**
 * Counts a rotary encoder's clicks from the order of its edges. A bouncing contact steps to and fro, which adds up to
 * nothing, so no edge need be thrown away and no speed is too high.
 */
export class Encoder {
  private readonly stepsAClick: number;
  private phase: number;
  private travelled = 0;

  /** Most encoders rest with both lines high. Those with a click each half cycle also rest with both low. */
  constructor(click: "full" | "half", a: number, b: number) {
    this.stepsAClick = click === "full" ? CYCLE.length : CYCLE.length / 2;
    this.phase = CYCLE.indexOf(2 * a + b);
  }

  /** Takes the levels after one line has changed. Returns the direction if that completes a click. */
  move(a: number, b: number): Direction | undefined {
    const phase = CYCLE.indexOf(2 * a + b);
    this.travelled += phase === (this.phase + 1) % CYCLE.length ? 1 : -1;
    this.phase = phase;
    if (phase % this.stepsAClick !== 0) return undefined;
    const { travelled } = this;
    this.travelled = 0;
    // It is less than a whole click only if the knob stood between two at the start.
    if (Math.abs(travelled) <= this.stepsAClick / 2) return undefined;
    return travelled > 0 ? "next" : "previous";
  }
}
