import { inverted } from "../../graphics/bitmap";
import { type BoxContent, still } from "../../graphics/content";
import type { ImageFrame } from "../../images/frame";
import { renderImage } from "../../images/render";
import { type ImageSource, readImageSource } from "../../images/source";
import { type Render, type Widget, requireFileAccess } from "../widget";
import { unpackImage } from "./contrib-payload";
import { imageSettings } from "./settings";
import { drawTestCard } from "./test-card";

function animation(frames: readonly ImageFrame[]): BoxContent {
  let total = 0;
  const ends = frames.map(({ delayMs }) => (total += Math.max(1, delayMs)));
  return {
    identity: frames,
    at(elapsedMs) {
      const time = elapsedMs % total;
      const index = ends.findIndex((end) => end > time);
      return { layers: [frames[index]], lastsMs: ends[index] - time };
    },
  };
}

function play(frames: readonly ImageFrame[]): Render {
  const notice = frames[0].isInvisible ? "invisible" : undefined;
  return () => ({ ...(frames.length > 1 ? animation(frames) : still(frames[0])), notice });
}

export const imageWidget: Widget<typeof imageSettings, ImageSource> = {
  settings: imageSettings,
  rank: 10,
  sample: "mdi:image-outline",
  isUsuallySlow: true,
  unpack: unpackImage,
  read: (value, { field, files }) => readImageSource(value, field, files.baseDirectory),
  draw(source, { settings, box, visible, canvas: { format }, field, files }) {
    if (source.kind === "test-card") {
      return () => {
        const card = drawTestCard(box, format, visible);
        return still(settings.invert === true ? { ...card, bitmap: inverted(card.bitmap) } : card);
      };
    }
    if (source.kind === "file") requireFileAccess(files, field);
    const frames = renderImage(source, settings, box, format, field, visible);
    return frames instanceof Promise ? frames.then(play) : play(frames);
  },
};
