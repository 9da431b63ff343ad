import { createHash } from "node:crypto";
import { inPackage } from "../files/package-path";
import { inspectFile } from "../files/read-file";
import { type Rect, type Size, intersection, isEmpty, whole } from "../graphics/geometry";
import type { PixelFormat } from "../graphics/pixel-format";
import { bytesInSlices, hashInSlices } from "./bulk";
import { FrameCache } from "./cache";
import { type ImageFrame, type ImageOptions, type Target, EMPTY_FRAME, drawPicture, shownPixels } from "./frame";
import { toPicture } from "./pixels";
import type { BulkSource, ImageSource } from "./source";
import { ImageWorker } from "./worker/client";
import type { Job } from "./worker/protocol";

type Frames = readonly ImageFrame[];

// Up to these sizes, the work costs the main thread less than handing it to another would.
const MOST_VALUES_AT_ONCE = 256 * 128;
const MOST_BYTES_HASHED_AT_ONCE = 128 * 1024;

const cache = new FrameCache(4 * 1024 * 1024);
const worker = new ImageWorker(inPackage("dist", "bundle", "image-worker.js"));

/** `content` differs whenever the picture does. */
function cached(job: Job, content: string): Frames | Promise<Frames> {
  const key = `${job.source.kind} ${content} ${JSON.stringify(job.target)}`;
  return (
    cache.get(key) ??
    worker.run(job).then((frames) => {
      cache.set(key, frames);
      return frames;
    })
  );
}

async function renderBulk({ content, size }: BulkSource, target: Target, field: string): Promise<Frames> {
  const bytes = await bytesInSlices(content, size ? `${field}.data` : field);
  const job = { target, field, transfer: [bytes.buffer] };
  if (size) return worker.run({ ...job, source: { kind: "pixels", pixels: { ...size, data: bytes } } });
  return cached({ ...job, source: { kind: "unread", bytes } }, await hashInSlices(bytes));
}

/**
 * The frames that show a picture in a box: one, unless it is animated.
 * Small raw pixels and cached pictures come at once, and all else from the worker. Fails only with an InputError.
 * `visible` is the part of the box that is on the panel, counted from the box's corner. Only that part is drawn.
 */
export function renderImage(
  source: Exclude<ImageSource, { kind: "test-card" }>,
  { fit, align, valign, dither, threshold, invert, animate }: ImageOptions,
  { width, height }: Size,
  format: PixelFormat,
  field: string,
  visible?: Rect,
): Frames | Promise<Frames> {
  // Callers pass wider objects, whose other properties must reach neither the cache's key nor the worker.
  const options = { fit, align, valign, dither, threshold, invert, animate };
  const box = { width, height };
  const part = intersection(visible ?? whole(box), whole(box));
  if (isEmpty(part)) return [EMPTY_FRAME];
  const target = { options, box, format, visible: part.width < width || part.height < height ? part : undefined };
  if (source.kind === "bulk") return renderBulk(source, target, field);
  const job = { source, target, field };
  switch (source.kind) {
    case "pixels": {
      const { pixels } = source;
      const shown = shownPixels(pixels, job.target);
      if (Math.max(pixels.width * pixels.height, shown) * format.planes > MOST_VALUES_AT_ONCE) return worker.run(job);
      return [drawPicture(toPicture(pixels, format.planes), job.target)];
    }
    case "icon":
      return cached(job, source.name);
    case "file":
      return inspectFile(source.path, field).then(({ version }) => cached(job, `${version} ${source.path}`));
    case "encoded": {
      const { bytes } = source;
      if (bytes.length <= MOST_BYTES_HASHED_AT_ONCE) {
        return cached(job, createHash("sha256").update(bytes).digest("hex"));
      }
      return hashInSlices(bytes).then((hash) => cached(job, hash));
    }
  }
}
