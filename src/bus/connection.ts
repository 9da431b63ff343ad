import type { HardwareError } from "../values/errors";

interface Lifecycle<Device> {
  open(): Device | Promise<Device>;
  shut(device: Device): void | Promise<void>;
  explain(cause: unknown): HardwareError;
}

/**
 * A device that opens on first use and again after a failure, since an adapter may have been replugged.
 * It is never shut under a running call or twice: the addons would use a descriptor that is someone else's by then.
 */
export class Connection<Device> {
  /** A task checks this before each write. */
  closed = false;
  private device: Device | undefined;
  private running: Promise<void> | undefined;
  private readonly lifecycle: Lifecycle<Device>;

  constructor(lifecycle: Lifecycle<Device>) {
    this.lifecycle = lifecycle;
  }

  use(task: (device: Device) => Promise<void>): Promise<void> {
    return this.closed ? Promise.resolve() : (this.running = this.run(task));
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.allSettled([this.running]);
    await this.shut();
  }

  private async run(task: (device: Device) => Promise<void>): Promise<void> {
    try {
      this.device ??= await this.lifecycle.open();
      await task(this.device);
    } catch (cause) {
      await this.shut();
      throw this.lifecycle.explain(cause);
    }
  }

  private async shut(): Promise<void> {
    const { device } = this;
    this.device = undefined;
    try {
      if (device) await this.lifecycle.shut(device);
    } catch {
      // Linux frees a descriptor even when closing it reports an error.
    }
  }
}
