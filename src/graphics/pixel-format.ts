/** What a panel's pixels can hold. Widgets ask only `hasShades` and `hasColor`; the scene, the pictures and the packer know the rest. */
export interface PixelFormat {
  readonly id: "mono" | "grey";
  /** How many steps of brightness there are, black included. They are spread evenly over 0 to 255. */
  readonly levels: number;
  /** Whether a pixel can be partly lit, as smooth edges and faint tracks need. */
  readonly hasShades: boolean;
  readonly hasColor: boolean;
}

export const MONO: PixelFormat = { id: "mono", levels: 2, hasShades: false, hasColor: false };
export const GREY: PixelFormat = { id: "grey", levels: 16, hasShades: true, hasColor: false };

/** The brightness between one level and the next. */
export const levelStep = ({ levels }: PixelFormat): number => 255 / (levels - 1);

function roundingTable(format: PixelFormat): Uint8Array {
  const step = levelStep(format);
  return Uint8Array.from({ length: 256 }, (_, brightness) => Math.round(brightness / step) * step);
}

const ROUNDING_TABLES = { mono: roundingTable(MONO), grey: roundingTable(GREY) };

/** For each brightness, the nearest that the format holds. */
export const nearestLevels = ({ id }: PixelFormat): Uint8Array => ROUNDING_TABLES[id];
