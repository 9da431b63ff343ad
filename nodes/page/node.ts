import type { Display } from "../../src/display/display";
import { refusal } from "../../src/values/errors";
import { isBlank, name } from "../../src/values/settings";
import { flowNode } from "../runtime/flow-node";
import { pageSettings } from "./settings";

const SHORTEST_TURN_MS = 20;

function toTarget(raw: unknown, field: string): string | 1 | -1 {
  const isName = !isBlank(raw) && (typeof raw === "string" || Number.isFinite(raw) || raw instanceof Uint8Array);
  const page = isName ? name().read(raw, field) : "";
  if (page === "") throw refusal(field, raw, "a page's name, next or previous");
  const word = page.toLowerCase();
  return word === "next" ? 1 : word === "previous" ? -1 : page;
}

export const nodeType = flowNode("oled-page", {
  settings: pageSettings,
  create({ node, settings }) {
    let rotation: { display: Display; timer: NodeJS.Timeout | undefined } | undefined;
    const rotate = (display: Display, seconds: number): void => {
      clearInterval(rotation?.timer);
      const turn = (): void => {
        display.controls.page(node.id, 1, { wake: false });
        display.commit(node.id);
      };
      rotation = {
        display,
        timer: seconds > 0 ? setInterval(turn, Math.max(SHORTEST_TURN_MS, seconds * 1000)) : undefined,
      };
    };
    node.on("close", () => clearInterval(rotation?.timer));
    return {
      started(display) {
        if (rotation?.display !== display) rotate(display, settings.rotateSeconds);
      },
      input({ display, value, field, pass, settings: { rotateSeconds } }) {
        display.controls.page(node.id, toTarget(value, field), { wake: true });
        // The chosen page gets its full time.
        rotate(display, rotateSeconds);
        pass(node.id);
      },
    };
  },
});
