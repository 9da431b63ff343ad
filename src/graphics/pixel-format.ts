import { BLACK, type Rgb, luminance, toChannels } from "../values/color";
import type { PlaneCount } from "./bitmap";

/** What a panel's pixels can hold. Widgets ask only `hasShades` and `hasColor`; the scene, the pictures and the packer know the rest. */
export interface PixelFormat {
  readonly id: "mono" | "grey" | "rgb565";
  /** How many ways a pixel can look, black included. */
  readonly levels: number;
  /** Of a bitmap in this format. */
  readonly planes: PlaneCount;
  /** Whether a pixel can be partly lit, as smooth edges and faint tracks need. */
  readonly hasShades: boolean;
  readonly hasColor: boolean;
}

export const MONO: PixelFormat = { id: "mono", levels: 2, planes: 1, hasShades: false, hasColor: false };
export const GREY: PixelFormat = { id: "grey", levels: 16, planes: 1, hasShades: true, hasColor: false };
export const RGB565: PixelFormat = { id: "rgb565", levels: 65_536, planes: 3, hasShades: true, hasColor: true };

/** The levels of one plane, which are spread evenly over 0 to 255. */
export interface Channel {
  /** The brightness between one level and the next. */
  readonly step: number;
  /** For each brightness, the level that stands for it. */
  readonly stored: Uint8Array;
}

function channel(bits: number, store: (brightness: number, step: number) => number): Channel {
  const step = 255 / (2 ** bits - 1);
  return { step, stored: new Uint8Array(256).map((_, brightness) => store(brightness, step)) };
}

const nearest = (bits: number): Channel => channel(bits, (brightness, step) => Math.round(brightness / step) * step);

/** Programs widen RGB565 to bytes in several ways, and only the top bits survive them all. They repeat below. */
const topBits = (bits: number): Channel =>
  channel(bits, (brightness) => (brightness & (0xff00 >> bits)) | (brightness >> bits));

const CHANNELS = { mono: [nearest(1)], grey: [nearest(4)], rgb565: [5, 6, 5].map(topBits) };

/** One for each plane. */
export const channelsOf = ({ id }: PixelFormat): readonly Channel[] => CHANNELS[id];

/** A colour's level in each plane. Only black comes out dark. */
export function storedLevels(color: Rgb, format: PixelFormat): number[] {
  const channels = channelsOf(format);
  const wanted = format.hasColor ? toChannels(color) : [luminance(...toChannels(color))];
  const levels = channels.map(({ stored }, plane) => stored[wanted[plane]]);
  if (color === BLACK || levels.some((level) => level > 0)) return levels;
  return channels.map(({ step }) => Math.floor(step));
}
