import { createHash, subtle } from "node:crypto";
import { inPackage } from "../files/package-path";
import { inspectFile } from "../files/read-file";
import { EMPTY_MASK } from "../graphics/bitmap";
import { type Size, isEmpty } from "../graphics/geometry";
import type { PixelFormat } from "../graphics/pixel-format";
import { FrameCache } from "./cache";
import { type ImageFrame, type ImageOptions, drawPicture, shownPixels } from "./frame";
import { toPicture } from "./pixels";
import type { ImageSource } from "./source";
import { ImageWorker } from "./worker/client";
import type { Job } from "./worker/protocol";

type Frames = readonly ImageFrame[];

// Up to these sizes, the work costs the main thread less than handing it to another would.
const MOST_PIXELS_AT_ONCE = 256 * 128;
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

/**
 * The frames that show a picture in a box: one, unless it is animated.
 * Small raw pixels and cached pictures come at once, and all else from the worker. Fails only with an InputError.
 */
export function renderImage(
  source: Exclude<ImageSource, { kind: "test-card" }>,
  { fit, align, valign, dither, threshold, invert, animate }: ImageOptions,
  { width, height }: Size,
  format: PixelFormat,
  field: string,
): Frames | Promise<Frames> {
  // Callers pass wider objects, whose other properties must reach neither the cache's key nor the worker.
  const options = { fit, align, valign, dither, threshold, invert, animate };
  const box = { width, height };
  if (isEmpty(box)) return [{ left: 0, top: 0, grey: EMPTY_MASK.mask, delayMs: 0 }];
  const job = { source, target: { options, box, format }, field };
  switch (source.kind) {
    case "pixels": {
      const { pixels } = source;
      const shown = shownPixels(pixels, job.target);
      if (Math.max(pixels.width * pixels.height, shown) > MOST_PIXELS_AT_ONCE) return worker.run(job);
      return [drawPicture(toPicture(pixels), job.target)];
    }
    case "icon":
      return cached(job, source.name);
    case "file":
      return inspectFile(source.path, field).then(({ version }) => cached(job, `${version} ${source.path}`));
    case "encoded": {
      const bytes = source.bytes as Uint8Array<ArrayBuffer>;
      if (bytes.length <= MOST_BYTES_HASHED_AT_ONCE) {
        return cached(job, createHash("sha256").update(bytes).digest("hex"));
      }
      return subtle.digest("SHA-256", bytes).then((hash) => cached(job, Buffer.from(hash).toString("hex")));
    }
  }
}
