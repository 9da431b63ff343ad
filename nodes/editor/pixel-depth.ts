import type { Controller } from "../../src/controllers/controller";
import { translate } from "./words";

/** Such as "16 grey levels". */
export function describeDepth({ format }: Controller): string {
  if (format.hasColor) return translate("profile.colors");
  return format.hasShades ? translate("profile.greys", { levels: format.levels }) : translate("profile.monochrome");
}
