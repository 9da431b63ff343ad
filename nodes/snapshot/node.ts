import type { Display } from "../../src/display/display";
import type { Bitmap } from "../../src/graphics/bitmap";
import { encodePng } from "../../src/images/encode-png";
import { toError } from "../../src/values/errors";
import type { Values } from "../../src/values/settings";
import { flowNode } from "../runtime/flow-node";
import { snapshotSettings } from "./settings";

interface Shot {
  picture: Bitmap;
  scale: number;
  png: Promise<Buffer>;
}

const shows = (shot: Shot | undefined, picture: Bitmap): shot is Shot =>
  shot?.picture.width === picture.width && Buffer.compare(shot.picture.data, picture.data) === 0;

async function payloadOf({ png }: Shot, format: Values<typeof snapshotSettings>["format"]): Promise<Buffer | string> {
  return format === "png" ? Buffer.from(await png) : `data:image/png;base64,${(await png).toString("base64")}`;
}

export const snapshotNode = flowNode("oled-snapshot", {
  settings: snapshotSettings,
  ignoresValue: true,
  create({ node, settings }) {
    let latest: Shot | undefined;
    let sent: Shot | undefined;
    let state: "idle" | "sending" | "closed" = "idle";
    // Encodings finish in any order; messages leave in the order in which they came.
    let queue = Promise.resolve();
    node.on("close", () => void (state = "closed"));

    const shoot = (display: Display, scale: number): Shot => {
      const live = display.picture();
      if (shows(latest, live) && latest.scale === scale) return latest;
      const picture = { ...live, data: live.data.slice() };
      return (latest = { picture, scale, png: encodePng(picture, scale) });
    };

    const sendChanges = async (display: Display): Promise<void> => {
      if (!settings.onChange || state !== "idle") return;
      state = "sending";
      try {
        while (state === "sending" && !shows(sent, display.picture())) {
          sent = shoot(display, settings.scale);
          const payload = await payloadOf(sent, settings.format);
          if (state === "sending") node.send({ payload });
        }
      } catch (error) {
        node.error(toError(error).message, {});
      }
      if (state === "sending") state = "idle";
    };

    return {
      started: (display) => void sendChanges(display),
      frame: (display) => void sendChanges(display),
      input({ display, msg, settings: { scale, format }, pass, fail }) {
        const shot = shoot(display, scale);
        queue = Promise.all([payloadOf(shot, format), queue])
          .then(([payload]) => {
            msg.payload = payload;
            pass();
          })
          .catch(fail);
      },
    };
  },
});
