import type { Size } from "../../graphics/geometry";
import type { Format } from "../signature";
import { readBmp } from "./bmp";
import { readCArray } from "./c-array";
import { readGif } from "./gif";
import { readIco } from "./ico";
import { readJpeg } from "./jpeg";
import { readNetpbm } from "./netpbm";
import { readPng } from "./png";
import type { ParsedFile } from "./parsed-file";
import { readWebp } from "./webp";

/**
 * Each checks a file's structure and size, and throws a FileProblem. A library is loaded only when a patch is decoded.
 * `box` chooses among the sizes of a file that holds several.
 */
export const READERS: Record<Exclude<Format, "SVG">, (bytes: Buffer, box?: Size) => ParsedFile> = {
  PNG: readPng,
  JPEG: readJpeg,
  GIF: readGif,
  WebP: readWebp,
  BMP: readBmp,
  ICO: readIco,
  PBM: readNetpbm,
  PGM: readNetpbm,
  PPM: readNetpbm,
  "C array": readCArray,
};
