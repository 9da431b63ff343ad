import { drawSvg } from "./formats/svg";
import type { ImageFrame, Target } from "./frame";
import type { Icon } from "./icons";

export async function drawIcon({ path }: Icon, target: Target): Promise<ImageFrame> {
  const svg = `<svg viewBox="0 0 24 24"><path fill="#fff" d="${path}"/></svg>`;
  return drawSvg(Buffer.from(svg), { ...target, options: { ...target.options, dither: "none" } });
}
