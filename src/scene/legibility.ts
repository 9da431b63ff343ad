// White on navy is lit on lit to a panel of one bit, and red on green is one grey to a panel of sixteen.
import { type Point, sameRect } from "../graphics/geometry";
import { type PixelFormat, storedLevels } from "../graphics/pixel-format";
import { BLACK, type Rgb, WHITE, greyColor } from "../values/color";
import type { LayerPixels } from "./layer-pixels";

/** Three levels of sixteen. */
const LEAST_CONTRAST = 51;
/** Nothing is written on less. Leaving such layers out keeps a plot of many points quick. */
const SMALLEST_GROUND = 5;

/** Whether the panel shows the colour as it was meant, so that any likeness to another is meant too. */
function isFaithful(color: Rgb, format: PixelFormat): boolean {
  if (format.hasColor || color === BLACK || color === WHITE) return true;
  return format.hasShades && color === greyColor(color & 255);
}

function coversFully({ rect, alpha }: LayerPixels, [x, y]: Point): boolean {
  const [across, down] = [x - rect.left, y - rect.top];
  if (across < 0 || down < 0 || across >= rect.width || down >= rect.height) return false;
  return !alpha || alpha[down * rect.width + across] === 255;
}

function pointAt({ rect }: LayerPixels, at: number): Point {
  return [rect.left + (at % rect.width), rect.top + Math.floor(at / rect.width)];
}

/** Whether all of the layer, from its pixel `first` on, is in its one colour and has the ground behind it. */
function liesOn(layer: LayerPixels, first: number, ground: LayerPixels): boolean {
  const { rect, image, alpha } = layer;
  for (let at = first; at < rect.width * rect.height; at++) {
    if (alpha?.[at] === 0) continue;
    if ((image && image.data[at] !== 255) || !coversFully(ground, pointAt(layer, at))) return false;
  }
  return true;
}

/** A layer as it was drawn, and the colour that it is painted in. */
interface Ground {
  readonly layer: LayerPixels;
  readonly shown: Rgb;
}

function colorOn(layer: LayerPixels, ground: Ground, format: PixelFormat): Rgb {
  const { color, rect, alpha } = layer;
  const meant = ground.layer.color;
  if (color === meant) return ground.shown;
  const replacesIt = !alpha && sameRect(rect, ground.layer.rect);
  if (replacesIt || ground.layer.image || meant === BLACK) return color;
  if (meant === ground.shown && isFaithful(color, format) && isFaithful(meant, format)) return color;
  const [[own], [behind]] = [storedLevels(color, format), storedLevels(ground.shown, format)];
  if (Math.abs(own - behind) >= LEAST_CONTRAST) return color;
  return behind < 128 ? WHITE : BLACK;
}

/**
 * Turns black or white each layer that lies wholly on another whose colour the panel cannot tell from its own.
 * A ground reaches wherever its layer does, so any part of the picture comes to the same result.
 */
export function keepLegible(layers: readonly LayerPixels[], format: PixelFormat): readonly LayerPixels[] {
  if (layers.every(({ color }) => isFaithful(color, format))) return layers;
  const grounds: Ground[] = [];
  return layers.map((layer) => {
    const first = layer.alpha?.findIndex((cover) => cover > 0) ?? 0;
    const ground = first < 0 ? undefined : grounds.findLast((below) => liesOn(layer, first, below.layer));
    const shown = ground ? colorOn(layer, ground, format) : layer.color;
    const isBareGlass = layer.color === BLACK && grounds.length === 0;
    if (!isBareGlass && Math.min(layer.rect.width, layer.rect.height) >= SMALLEST_GROUND)
      grounds.push({ layer, shown });
    return shown === layer.color ? layer : { ...layer, color: shown };
  });
}
