import type { Transport } from "../bus/transport";

const OFF_BIT = 0x40;

/**
 * Whether the chip says that its display is on. Few datasheets promise the bit, so it is believed only while it has
 * followed the last display-off and the last display-on. Its calls must not overlap the transport's others.
 */
export class StatusByte {
  /** While this is false, the bus is never read. */
  isWanted = false;
  private followsOff = false;
  private followsOn = false;
  private readonly transport: Transport;

  constructor(transport: Transport) {
    this.transport = transport;
  }

  get isTrusted(): boolean {
    return this.isWanted && this.followsOff && this.followsOn;
  }

  async afterDisplayOff(): Promise<void> {
    if (this.isWanted) this.followsOff = (await this.readOnce()) === "off";
  }

  async afterDisplayOn(): Promise<void> {
    if (this.isWanted && this.followsOff) this.followsOn = (await this.readOnce()) === "on";
  }

  /** Bad news is read twice, since acting on one garbled byte would make a good panel blink. */
  async read(): Promise<"on" | "off" | "silent"> {
    return (await this.readOnce()) === "on" ? "on" : this.readOnce();
  }

  private async readOnce(): Promise<"on" | "off" | "silent"> {
    const status = await this.transport.readStatus?.();
    if (status === undefined) return "silent";
    return status & OFF_BIT ? "off" : "on";
  }
}
