import { readRegularFile } from "../../files/read-file";
import { requireIcon } from "../../icons/lookup";
import { InputError, toError } from "../../values/errors";
import { drawIcon } from "../draw-icon";
import { drawSvg } from "../draw-svg";
import { READERS } from "../formats/readers";
import { FileProblem, type ParsedFile, damaged } from "../formats/parsed-file";
import { type ImageFrame, type Target, drawPicture, shownPixels } from "../frame";
import { toPicture } from "../pixels";
import { play } from "../play";
import { FORMAT_NAMES, formatOf } from "../signature";
import { readBulk } from "../source";
import { givesLight, isDarkOnTransparent } from "../visibility";
import type { Job } from "./protocol";

/** Room for 1,000 grey frames of 256x64 with their alpha, or 512 colour frames of 128x128. */
const MOST_KEPT_BYTES = 32 * 1024 * 1024;

/** An animation is drawn like an icon only if every frame can be, or it would flash. */
async function settleInvert(file: ParsedFile, target: Target): Promise<Target> {
  if (target.options.invert !== "auto" || file.patches.length === 1) return target;
  for await (const { picture } of play(file, target.format.planes)) {
    const isBlank = picture.alpha?.data.every((cover) => cover === 0);
    if (!isBlank && !isDarkOnTransparent(picture)) return { ...target, options: { ...target.options, invert: false } };
  }
  return target;
}

async function drawFile(file: ParsedFile, target: Target): Promise<ImageFrame[]> {
  const patches = target.options.animate ? file.patches : file.patches.slice(0, 1);
  const { planes } = target.format;
  if (patches.length * shownPixels(file.size, target) * (planes + 1) > MOST_KEPT_BYTES) {
    throw new FileProblem(`has too many frames (${patches.length}) to keep at this size. Use a smaller box.`);
  }
  const settled = await settleInvert({ ...file, patches }, target);
  const frames: ImageFrame[] = [];
  for await (const { picture, delayMs } of play({ ...file, patches }, planes)) {
    // The player paints the next frame over this one, and a frame that needs no change shares its pixels.
    frames.push({ ...structuredClone(drawPicture(picture, settled)), delayMs });
  }
  const isInvisible = frames.some((frame) => frame.isInvisible) && !frames.some(givesLight);
  return frames.map((frame) => ({ ...frame, isInvisible }));
}

/** `subject` begins a sentence about the bytes. */
async function drawEncoded(bytes: Buffer, target: Target, subject: string): Promise<ImageFrame[]> {
  const format = formatOf(bytes);
  if (!format) throw new InputError(`${subject} is not a picture in a known format. Use ${FORMAT_NAMES}.`);
  try {
    if (format === "SVG") return [await drawSvg(bytes, target)];
    return await drawFile(READERS[format](bytes, target.box), target);
  } catch (error) {
    // The SVG renderer is not sound after a crash, and only a new thread can load it again.
    if (error instanceof WebAssembly.RuntimeError) throw error;
    const problem = error instanceof FileProblem ? error : damaged(toError(error).message);
    throw new InputError(
      `${subject} is ${format === "SVG" || format === "ICO" ? "an" : "a"} ${format} that ${problem.message}`,
    );
  }
}

export async function runJob({ source, target, field }: Job): Promise<ImageFrame[]> {
  switch (source.kind) {
    case "unread":
      return runJob({ source: readBulk(source.bytes, field), target, field });
    case "pixels":
      return [drawPicture(toPicture(source.pixels, target.format.planes), target)];
    case "icon":
      return [await drawIcon(requireIcon(source.name, field), target)];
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
