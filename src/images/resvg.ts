import type { Resvg, ResvgRenderOptions } from "@resvg/resvg-wasm";
import { type PlaneCount, type RasterImage, planesOf } from "../graphics/bitmap";
import type { Rect, Size } from "../graphics/geometry";
import { SVG_FONTS, readAsset } from "./assets";
import { compileWasm } from "./formats/wasm";
import { toPicture } from "./pixels";

export const SVG_NAMESPACE = 'xmlns="http://www.w3.org/2000/svg"';

const [SANS, MONO] = ["DejaVu Sans", "DejaVu Sans Mono"];

let library: Promise<typeof Resvg> | undefined;

/** As WebAssembly, the renderer has no way to reach a file or the network. */
async function load(): Promise<typeof Resvg> {
  const { Resvg, initWasm } = await import("@resvg/resvg-wasm");
  await initWasm(await compileWasm("@resvg/resvg-wasm/index_bg.wasm"));
  return Resvg;
}

async function withParsed<T>(
  svg: string,
  options: ResvgRenderOptions,
  use: (parsed: InstanceType<typeof Resvg>) => T,
): Promise<T> {
  const parsed = new (await (library ??= load()))(svg, options);
  const result = use(parsed);
  parsed.free();
  return result;
}

/** The same drawing with its styles resolved, its text as outlines, and its size in pixels on the root. */
export async function simplifySvg(svg: string): Promise<string> {
  const fontBuffers = /<(?:\w+:)?text\b/.test(svg) ? await Promise.all(SVG_FONTS.map(readAsset)) : [];
  const font = {
    fontBuffers,
    defaultFontFamily: SANS,
    sansSerifFamily: SANS,
    serifFamily: SANS,
    monospaceFamily: MONO,
  };
  return withParsed(svg, { font }, (parsed) => parsed.toString());
}

/** Draws the `view` of some SVG elements so that it fills `size`. */
export async function rasterize(
  elements: string,
  view: Rect,
  { width, height }: Size,
  planes: PlaneCount,
): Promise<RasterImage> {
  const viewBox = [view.left, view.top, view.width, view.height].join(" ");
  const frame = `width="${width}" height="${height}" viewBox="${viewBox}" preserveAspectRatio="none"`;
  const data = await withParsed(`<svg ${SVG_NAMESPACE} ${frame}>${elements}</svg>`, {}, (parsed) => {
    const rendered = parsed.render();
    const { pixels } = rendered;
    rendered.free();
    return pixels;
  });
  const picture = toPicture({ width, height, data }, planes);
  // The renderer's colours come multiplied by their alpha.
  for (const { data: values } of planesOf(picture.bitmap)) {
    picture.alpha?.data.forEach((cover, at) => {
      if (cover > 0) values[at] = Math.min(255, Math.round((values[at] * 255) / cover));
    });
  }
  return picture;
}
