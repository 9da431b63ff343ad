import type { Rect, Size } from "../../src/graphics/geometry";
import type { EncodedPicture } from "../admin/protocol";

/** Paints a canvas with one pixel for each of the panel's, in the panel's colour. */
export function paint(canvas: HTMLCanvasElement, { width, height, tint, greys }: EncodedPicture): void {
  const rgb = parseInt(tint.slice(1), 16);
  const [red, green, blue] = [rgb >> 16, (rgb >> 8) & 255, rgb & 255];
  const image = new ImageData(width, height);
  const bytes = atob(greys);
  for (let at = 0; at < bytes.length; at++) {
    const share = bytes.charCodeAt(at) / 255;
    image.data[at * 4] = red * share;
    image.data[at * 4 + 1] = green * share;
    image.data[at * 4 + 2] = blue * share;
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
