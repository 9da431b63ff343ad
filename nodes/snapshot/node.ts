import type { Display } from "../../src/display/display";
import type { Bitmap } from "../../src/graphics/bitmap";
import { encodePng } from "../../src/images/encode-png";
import { InputError, toError } from "../../src/values/errors";
import { limits } from "../../src/values/limits";
import type { Values } from "../../src/values/settings";
import { type Handlers, type Input, type NodeContext, flowNode, noValue } from "../runtime/flow-node";
import { snapshotSettings } from "./settings";

type Settings = typeof snapshotSettings;

const isSame = (a: Bitmap | undefined, b: Bitmap): a is Bitmap =>
  a?.width === b.width && Buffer.compare(a.data, b.data) === 0;

/** Encodes one picture at a time, so that messages leave in order and a burst of them costs little memory. */
class SnapshotNode implements Handlers<Settings> {
  private readonly context: NodeContext<Settings>;
  private queue = Promise.resolve();
  private waiting = 0;
  private taken: Bitmap | undefined;
  private encoded: { picture: Bitmap; scale: number; png: Buffer } | undefined;
  /** The picture of the latest flush, for `onChange`. */
  private change: { picture: Bitmap; isWaiting: boolean } | undefined;

  constructor(context: NodeContext<Settings>) {
    this.context = context;
  }

  input({ display, msg, settings, pass, fail }: Input<Settings>): void {
    if (this.waiting >= limits.waiting) {
      throw new InputError(`${limits.waiting} snapshots are waiting to be encoded. Ask for them more slowly.`);
    }
    const picture = this.take(display.view().picture);
    this.enqueue(async () => {
      msg.payload = await this.encode(picture, settings);
      pass();
    }, fail);
  }

  /** The first picture is that of the next flush, since other nodes are still drawing theirs. */
  started(display: Display): void {
    if (this.context.settings.onChange) display.repeatFrame();
  }

  frame(display: Display): void {
    const { node, settings, isClosed } = this.context;
    if (!settings.onChange || isSame(this.change?.picture, display.frame)) return;
    const wasWaiting = this.change?.isWaiting;
    this.change = { picture: this.take(display.frame), isWaiting: true };
    if (wasWaiting) return;
    const sendLatest = async (): Promise<void> => {
      const change = this.change!;
      change.isWaiting = false;
      const payload = await this.encode(change.picture, settings);
      if (!isClosed()) node.send({ payload });
    };
    this.enqueue(sendLatest, (error) => node.error(error.message, {}));
  }

  /** A copy of the picture, which is the same object for as long as it looks the same. */
  private take(live: Bitmap): Bitmap {
    return isSame(this.taken, live) ? this.taken : (this.taken = { ...live, data: live.data.slice() });
  }

  private enqueue(task: () => Promise<void>, fail: (error: Error) => void): void {
    this.waiting++;
    this.queue = this.queue
      .then(task)
      .catch((thrown) => fail(toError(thrown)))
      .finally(() => this.waiting--);
  }

  private async encode(picture: Bitmap, { scale, format }: Values<Settings>): Promise<Buffer | string> {
    if (this.encoded?.picture !== picture || this.encoded.scale !== scale) {
      this.encoded = { picture, scale, png: await encodePng(picture, scale) };
    }
    const { png } = this.encoded;
    return format === "png" ? Buffer.from(png) : `data:image/png;base64,${png.toString("base64")}`;
  }
}

export const nodeType = flowNode("oled-snapshot", {
  settings: snapshotSettings,
  sourceOf: noValue,
  create: (context) => new SnapshotNode(context),
});
