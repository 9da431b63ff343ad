// What every widget's content gets from its box: colours, a background, and blinking.
import type { BoxContent, Layer } from "../graphics/content";
import { type Size, whole } from "../graphics/geometry";
import { WHITE } from "../values/color";
import type { Values } from "../values/settings";
import type { BoxSchema } from "./box-settings";

export const BLINK_MS = 500;

export const isBlinkedOff = (elapsedMs: number): boolean => elapsedMs % (2 * BLINK_MS) >= BLINK_MS;

function inColors(content: BoxContent, { color, background }: Values<BoxSchema>, box: Size): BoxContent {
  if (color === WHITE && background === "transparent") return content;
  const ground: Layer[] = background === "transparent" ? [] : [{ fill: whole(box), color: background }];
  return {
    ...content,
    at(elapsedMs) {
      const { layers, lastsMs } = content.at(elapsedMs);
      const colored = color === "transparent" ? [] : layers.map((layer) => ({ ...layer, color: layer.color ?? color }));
      return { layers: ground.concat(colored), lastsMs };
    },
  };
}

function blinking(content: BoxContent): BoxContent {
  return {
    ...content,
    // Messages that come faster than it blinks must not keep it lit.
    identity: content.identity ?? blinking,
    at(elapsedMs) {
      const untilChange = BLINK_MS - (elapsedMs % BLINK_MS);
      if (isBlinkedOff(elapsedMs)) return { layers: [], lastsMs: untilChange };
      const { layers, lastsMs = Infinity } = content.at(elapsedMs);
      return { layers, lastsMs: Math.min(lastsMs, untilChange) };
    },
  };
}

export function inBox(content: BoxContent, settings: Values<BoxSchema>, box: Size): BoxContent {
  const colored = inColors(content, settings, box);
  return settings.blink ? blinking(colored) : colored;
}
