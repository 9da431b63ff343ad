import { readRegularFile } from "../../files/read-file";
import { place } from "../../graphics/fit";
import { intersection, whole } from "../../graphics/geometry";
import { InputError, toError } from "../../values/errors";
import { drawIcon } from "../draw-icon";
import { readBmp } from "../formats/bmp";
import { Flaw, type Reel, damaged } from "../formats/reel";
import { readGif } from "../formats/gif";
import { readJpeg } from "../formats/jpeg";
import { readPng } from "../formats/png";
import { drawSvg } from "../formats/svg";
import { readWebp } from "../formats/webp";
import { type ImageFrame, type Target, toFrame } from "../frame";
import { findIcon } from "../icons";
import { toPicture } from "../pixels";
import { play } from "../play";
import { FORMAT_NAMES, formatOf } from "../signature";
import type { Job } from "./protocol";

const READERS = { PNG: readPng, JPEG: readJpeg, GIF: readGif, WebP: readWebp, BMP: readBmp };

/** Room for 1,000 frames that fill the largest panel: 32 MB with their alpha. */
const MOST_KEPT_PIXELS = 16 * 1024 * 1024;

async function drawReel(reel: Reel, target: Target): Promise<ImageFrame[]> {
  const patches = target.options.animate ? reel.patches : reel.patches.slice(0, 1);
  const placed = place(reel.size, target.box, target.options);
  const { width, height } = intersection(placed, whole(target.box));
  if (patches.length * width * height > MOST_KEPT_PIXELS) {
    throw new Flaw(`has too many frames (${patches.length}) to keep at ${width}x${height}. Use a smaller box.`);
  }
  const frames: ImageFrame[] = [];
  for await (const { picture, delayMs } of play({ ...reel, patches })) {
    // The player paints the next frame over this one, and a frame that needs no change shares its pixels.
    frames.push(structuredClone(toFrame(picture, placed, target, delayMs)));
  }
  return frames;
}

/** `subject` begins a sentence about the bytes. */
async function drawEncoded(bytes: Buffer, target: Target, subject: string): Promise<ImageFrame[]> {
  const format = formatOf(bytes);
  if (!format) throw new InputError(`${subject} is not a picture in a known format. Use ${FORMAT_NAMES}.`);
  try {
    return format === "SVG" ? [await drawSvg(bytes, target)] : await drawReel(READERS[format](bytes), target);
  } catch (error) {
    const flaw = error instanceof Flaw ? error : damaged(toError(error).message);
    throw new InputError(`${subject} is ${format === "SVG" ? "an" : "a"} ${format} that ${flaw.message}`);
  }
}

export async function runJob({ source, target, field }: Job): Promise<ImageFrame[]> {
  switch (source.kind) {
    case "pixels":
      return [toFrame(toPicture(source.pixels), place(source.pixels, target.box, target.options), target)];
    case "icon":
      return [await drawIcon(await findIcon(source.name, field), target)];
    case "file": {
      const subject = `${field} names the file ${JSON.stringify(source.path)}, which`;
      return drawEncoded(await readRegularFile(source.path, field), target, subject);
    }
    case "encoded": {
      const { buffer, byteOffset, length } = source.bytes;
      return drawEncoded(Buffer.from(buffer, byteOffset, length), target, field);
    }
  }
}
