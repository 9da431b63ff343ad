import type { Size } from "../../../src/graphics/geometry";
import { element } from "../../editor/dom";

/** An animation is kept as it is up to this size, since drawing it on a canvas would leave only its first frame. */
const LARGEST_KEPT_GIF = 48_000;

function asDataUrl(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), { onload: () => resolve(reader.result as string), onerror: reject });
    reader.readAsDataURL(file);
  });
}

/** A picture no larger than the panel, as text to store in the flow. Rejects if the browser cannot read it. */
export async function scaledPicture(file: File, panel: Size): Promise<{ dataUrl: string; size: Size }> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const [width, height] = [image.naturalWidth || panel.height, image.naturalHeight || panel.height];
  const scale = Math.min(panel.width / width, panel.height / height, file.type.includes("svg") ? Infinity : 1);
  const size = { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
  if (file.type === "image/gif" && file.size <= LARGEST_KEPT_GIF) return { dataUrl: await asDataUrl(file), size };
  const canvas = Object.assign(element("canvas"), size);
  const context = canvas.getContext("2d")!;
  context.imageSmoothingQuality = "high";
  context.drawImage(image, 0, 0, size.width, size.height);
  return { dataUrl: canvas.toDataURL("image/png"), size };
}
