import { still } from "../../src/graphics/content";
import { inverted } from "../../src/graphics/bitmap";
import type { ImageFrame } from "../../src/images/frame";
import { renderImage } from "../../src/images/render";
import { type ImageSource, readImageSource } from "../../src/images/source";
import { drawTestCard } from "../../src/widgets/test-card";
import { drawingNode } from "../runtime/drawing-node";
import { type Render, requireFileAccess } from "../runtime/drawing-type";
import { imageSettings } from "./settings";

function play(frames: readonly ImageFrame[]): Render {
  const at = (step: number): ImageFrame => frames[step % frames.length];
  const motion = frames.length > 1 ? { delayMs: (step: number) => at(step).delayMs, identity: frames } : undefined;
  return () => ({ at, motion });
}

export const imageNode = drawingNode<typeof imageSettings, ImageSource>("oled-image", {
  kind: "image",
  settings: imageSettings,
  sample: "mdi:image-outline",
  read: (value, { field, files }) => readImageSource(value, field, files.baseDirectory),
  draw(source, { settings, box, format, field, files }) {
    if (source.kind === "test-card") {
      return () => {
        const card = drawTestCard(box, format);
        return still(settings.invert ? { ...card, grey: inverted(card.grey) } : card);
      };
    }
    if (source.kind === "file") requireFileAccess(files, field);

    const frames = renderImage(source, settings, box, format, field);
    return frames instanceof Promise ? frames.then(play) : play(frames);
  },
});
