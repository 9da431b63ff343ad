import { isUtf8 } from "node:buffer";
import type { PlaneCount, RasterImage } from "../graphics/bitmap";
import { type Rect, type Size, whole } from "../graphics/geometry";
import { toError } from "../values/errors";
import { limitWords, limits } from "../values/limits";
import { decodeText } from "../values/text";
import { READERS } from "./formats/readers";
import { FileProblem, checkedSize, cutShort } from "./formats/parsed-file";
import { type ImageFrame, type Target, drawVector } from "./frame";
import { SVG_NAMESPACE, rasterize, simplifySvg } from "./resvg";
import { SIGNATURE_BYTES, formatOf } from "./signature";

const COMMENT_OR_ROOT = /<!--[^]*?(?:-->|$)|<svg\b[^<>]*>/g;
/** What makes the renderer draw a group on a layer of its own. */
const LAYERED = /\s(?:clip-path|mask|filter|opacity)=|mix-blend-mode|isolation|<image\b/;
const LENGTH = /^\s*([\d.]+)([a-z]*)\s*$/;

/** A declared code page is believed only for bytes that are not UTF-8, as text keeps its declaration when recoded. */
function decodeXml(bytes: Buffer): string {
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf|iso-8859-1["']|windows-1252)([\w-]+)/i;
  const codePage = declared.exec(bytes.toString("latin1", 0, SIGNATURE_BYTES))?.[1];
  return codePage && !isUtf8(bytes) ? new TextDecoder(codePage).decode(bytes) : decodeText(bytes);
}

function attribute(tag: string, name: string): string | undefined {
  return new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`, "s").exec(tag)?.[2];
}

/** A browser takes a missing width or height from the other and the viewBox's shape; the renderer does not. */
function missingSide(root: string): string {
  const [width, height] = [attribute(root, "width"), attribute(root, "height")];
  const [, , across, down] = (attribute(root, "viewBox") ?? "")
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const [, amount, unit] = LENGTH.exec(width ?? height ?? "") ?? [];
  if (!amount || !(across > 0 && down > 0)) return "";
  if (height === undefined) return ` height="${(Number(amount) * down) / across}${unit}"`;
  return width === undefined ? ` width="${(Number(amount) * across) / down}${unit}"` : "";
}

/** Adds what SVG that was written for a web page leaves out. */
function completed(svg: string): string {
  for (const { 0: tag, index } of svg.matchAll(COMMENT_OR_ROOT)) {
    if (tag.startsWith("<!--")) continue;
    const namespace = attribute(tag, "xmlns") === undefined ? ` ${SVG_NAMESPACE}` : "";
    const links = attribute(tag, "xmlns:xlink") === undefined ? ' xmlns:xlink="http://www.w3.org/1999/xlink"' : "";
    const afterName = index + "<svg".length;
    return svg.slice(0, afterName) + namespace + links + missingSide(tag) + svg.slice(afterName);
  }
  return svg;
}

/** The renderer would decode the pictures inside an SVG whatever their size. Simplified, they are all in base64. */
function checkEmbeddedPictures(simplified: string): void {
  let pixels = 0;
  for (const [, base64] of simplified.matchAll(/href="data:[^,"]*,([^"]*)"/g)) {
    const bytes = Buffer.from(base64, "base64");
    const format = formatOf(bytes);
    if (!format || format === "SVG") continue;
    const { width, height } = READERS[format](bytes).size;
    pixels += width * height;
    if (pixels > limits.imagePixels)
      throw new FileProblem(`holds pictures past the limit of ${limitWords.imagePixels}. Scale them down.`);
  }
}

function refuseSyntax(error: unknown): never {
  if (error instanceof WebAssembly.RuntimeError) throw error;
  const reason = toError(error).message.replace("SVG data parsing failed cause ", "");
  if (/never closed|end of stream/.test(reason)) throw cutShort();
  throw new FileProblem(`cannot be read (${reason.slice(0, 200)}). Send well-formed SVG.`);
}

/** The renderer crashes on a layer that lies far outside its view, so a drawing that has layers is painted whole. */
function paint(simplified: string, own: Size, size: Size, part: Rect, planes: PlaneCount): Promise<RasterImage> {
  if ((part.width === size.width && part.height === size.height) || LAYERED.test(simplified)) {
    return rasterize(simplified, whole(own), checkedSize(size.width, size.height), planes);
  }
  const [across, down] = [own.width / size.width, own.height / size.height];
  const view = {
    left: part.left * across,
    top: part.top * down,
    width: part.width * across,
    height: part.height * down,
  };
  // Clipping the drawing to its own frame would make a layer.
  return rasterize(simplified.replace("<svg ", '<svg overflow="visible" '), view, part, planes);
}

export async function drawSvg(bytes: Buffer, target: Target): Promise<ImageFrame> {
  const svg = completed(decodeXml(bytes).trim());
  const simplified = await simplifySvg(svg).catch(refuseSyntax);
  checkEmbeddedPictures(simplified);
  const size = { width: Number(attribute(simplified, "width")), height: Number(attribute(simplified, "height")) };
  return drawVector(size, target, (scaled, part) => paint(simplified, size, scaled, part, target.format.planes));
}
