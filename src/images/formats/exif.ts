import { type Bitmap, createBitmap, mapPlanes } from "../../graphics/bitmap";
import type { Size } from "../../graphics/geometry";
import { type ParsedFile, type Patch, stillFile } from "./parsed-file";

const ORIENTATION_TAG = 0x0112;
const ENTRY_BYTES = 12;
const UPRIGHT = 1;

/** From 1 to 8. Cameras write broken EXIF often, and the picture is still good. */
function orientationOf(exif: Buffer): number {
  const tiff = exif.subarray(exif.toString("latin1", 0, 4) === "Exif" ? 6 : 0);
  if (tiff.length < 8) return UPRIGHT;
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length);
  const isLittleEndian = tiff.toString("latin1", 0, 2) === "II";
  const directory = view.getUint32(4, isLittleEndian);
  if (directory + 2 > tiff.length) return UPRIGHT;
  const end = Math.min(tiff.length, directory + 2 + view.getUint16(directory, isLittleEndian) * ENTRY_BYTES);
  for (let at = directory + 2; at + ENTRY_BYTES <= end; at += ENTRY_BYTES) {
    if (view.getUint16(at, isLittleEndian) !== ORIENTATION_TAG) continue;
    const orientation = view.getUint16(at + 8, isLittleEndian);
    if (orientation >= 1 && orientation <= 8) return orientation;
  }
  return UPRIGHT;
}

const liesOnItsSide = (orientation: number): boolean => orientation >= 5;

function turn({ width, height, data }: Bitmap, orientation: number, size: Size): Bitmap {
  const alongRow = [2, 3, 7, 8].includes(orientation) ? -1 : 1;
  const alongColumn = [3, 4, 6, 7].includes(orientation) ? -width : width;
  const origin = (alongRow < 0 ? width - 1 : 0) + (alongColumn < 0 ? (height - 1) * width : 0);
  const [right, down] = liesOnItsSide(orientation) ? [alongColumn, alongRow] : [alongRow, alongColumn];
  const turned = createBitmap(size);
  for (let y = 0, to = 0; y < size.height; y++) {
    for (let x = 0, from = origin + y * down; x < size.width; x++, from += right) turned.data[to++] = data[from];
  }
  return turned;
}

/** A still picture, turned the way that its EXIF data says the camera was held. */
export function uprightStill(stored: Size, exif: Buffer | undefined, decode: Patch["decode"]): ParsedFile {
  const orientation = exif ? orientationOf(exif) : UPRIGHT;
  if (orientation === UPRIGHT) return stillFile(stored, decode);
  const size = liesOnItsSide(orientation) ? { width: stored.height, height: stored.width } : stored;
  return stillFile(size, async (planes) => {
    const { bitmap, alpha } = await decode(planes);
    const upright = (plane: Bitmap): Bitmap => turn(plane, orientation, size);
    return { bitmap: mapPlanes(bitmap, upright), alpha: alpha && upright(alpha) };
  });
}
