import type { ResvgRenderOptions } from "@resvg/resvg-wasm";
import { place } from "../../graphics/fit";
import { decodeText } from "../../values/text";
import { type ImageFrame, type Target, toFrame } from "../frame";
import { toPicture } from "../pixels";
import { compileWasm } from "./wasm";

let ready: Promise<void> | undefined;

export async function drawSvg(bytes: Buffer, target: Target): Promise<ImageFrame> {
  const { Resvg, initWasm } = await import("@resvg/resvg-wasm");
  await (ready ??= initWasm(compileWasm("@resvg/resvg-wasm/index_bg.wasm")));
  let text = decodeText(bytes);
  if (!text.includes("xmlns=")) text = text.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"');
  const natural = new Resvg(text);
  const { options, box } = target;
  const placed = place(natural, box, { ...options, fit: options.fit === "shrink" ? "contain" : options.fit });
  const fitTo: ResvgRenderOptions["fitTo"] = { mode: "width", value: placed.width };
  const { width, height, pixels } = new Resvg(text, { fitTo }).render();
  return toFrame(toPicture({ width, height, data: pixels }), placed, target);
}
