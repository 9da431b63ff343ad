import type { Rect, Size } from "../../src/graphics/geometry";
import { toChannels } from "../../src/values/color";
import type { EncodedPicture } from "../admin/protocol";

/** Paints a canvas with one pixel for each of the panel's, in the panel's colours. */
export function paint(canvas: HTMLCanvasElement, { width, height, tint, greys, colors }: EncodedPicture): void {
  const light = toChannels(parseInt(tint.slice(1), 16));
  const image = new ImageData(width, height);
  const bytes = atob(colors ?? greys);
  for (let at = 0; at < width * height; at++) {
    for (let channel = 0; channel < 3; channel++) {
      image.data[at * 4 + channel] = colors
        ? bytes.charCodeAt(at * 3 + channel)
        : (light[channel] * bytes.charCodeAt(at)) / 255;
    }
    image.data[at * 4 + 3] = 255;
  }
  Object.assign(canvas, { width, height });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}

/** The largest whole zoom at which a panel fits, so that its pixels stay square and sharp. */
export function wholeZoom(panel: Size, room: Size): number {
  return Math.max(1, Math.floor(Math.min(room.width / panel.width, room.height / panel.height)));
}

export function sizeCanvas(canvas: HTMLCanvasElement, zoom: number): void {
  Object.assign(canvas.style, { width: `${canvas.width * zoom}px`, height: `${canvas.height * zoom}px` });
}

/** Lays an element over a rectangle of the panel, at any zoom. */
export function cover(overlay: HTMLElement, rect: Rect, panel: Size): void {
  const share = (pixels: number, side: number): string => `${(100 * pixels) / side}%`;
  Object.assign(overlay.style, {
    left: share(rect.left, panel.width),
    top: share(rect.top, panel.height),
    width: share(rect.width, panel.width),
    height: share(rect.height, panel.height),
  });
}
