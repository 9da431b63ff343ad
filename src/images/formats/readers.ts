import type { Format } from "../signature";
import { readBmp } from "./bmp";
import { readGif } from "./gif";
import { readJpeg } from "./jpeg";
import { readPng } from "./png";
import type { ParsedFile } from "./parsed-file";
import { readWebp } from "./webp";

/** Each checks a file's structure and size, and throws a FileProblem. A library is loaded only when a patch is decoded. */
export const READERS: Record<Exclude<Format, "SVG">, (bytes: Buffer) => ParsedFile> = {
  PNG: readPng,
  JPEG: readJpeg,
  GIF: readGif,
  WebP: readWebp,
  BMP: readBmp,
};
