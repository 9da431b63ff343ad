import type { Display } from "../../src/display/display";
import { PAGE_STEPS, pageKey } from "../../src/scene/pages";
import { refusal } from "../../src/values/errors";
import { type Values, asSwitch, isBlank, name } from "../../src/values/settings";
import { flowNode } from "../runtime/flow-node";
import { pageSettings } from "./settings";

const SHORTEST_TURN_MS = 20;
const HOLDS: Record<string, boolean> = { pause: true, resume: false };

type Request = { to: string | 1 | -1 } | { isPaused: boolean };

/** A page that is called "up" or "pause" wins over the word. Undefined for `select`, which comes with the arrows. */
function toRequest(raw: unknown, field: string, pages: Display["pages"]): Request | undefined {
  const isName = !isBlank(raw) && (typeof raw === "string" || Number.isFinite(raw) || raw instanceof Uint8Array);
  const page = isName ? name().read(raw, field) : "";
  if (page === "") throw refusal(field, raw, "a page's name, next or previous");
  const word = pageKey(page);
  if (word === "next" || word === "previous") return { to: word === "next" ? 1 : -1 };
  if (pages.has(page)) return { to: page };
  if (Object.hasOwn(HOLDS, word)) return { isPaused: HOLDS[word] };
  return word === "select" ? undefined : { to: PAGE_STEPS.get(word) ?? page };
}

/** A button sends 1 or true, then 0 or false. Wired to ground, it is the other way round. */
function isPress(payload: unknown, button: Values<typeof pageSettings>["button"]): boolean {
  return button === "any" || asSwitch(payload, "msg.payload") === (button === "high");
}

export const nodeType = flowNode("oled-page", {
  settings: pageSettings,
  create({ node, settings, showNotice }) {
    let rotation: { display: Display; timer: NodeJS.Timeout | undefined } | undefined;
    let isPaused = false;
    const turn = (display: Display, to: string | 1 | -1, options: { wake: boolean; skipEmpty: boolean }): void => {
      display.controls.page(node.id, to, options);
      const { pages } = display;
      showNotice(pages.current === "" || pages.has(pages.current) ? undefined : "no-such-page");
    };
    const rotate = (display: Display, seconds: number): void => {
      clearInterval(rotation?.timer);
      const turnByItself = (): void => {
        turn(display, 1, { wake: false, skipEmpty: settings.skipEmpty });
        display.commit(node.id);
      };
      const isOn = seconds > 0 && !isPaused;
      rotation = {
        display,
        timer: isOn ? setInterval(turnByItself, Math.max(SHORTEST_TURN_MS, seconds * 1000)) : undefined,
      };
    };
    node.on("close", () => clearInterval(rotation?.timer));
    return {
      started(display) {
        if (rotation?.display !== display) rotate(display, settings.rotateSeconds);
      },
      input({ display, msg, value, field, pass, settings: { rotateSeconds, skipEmpty, button } }) {
        if (!isPress(msg.payload, button)) return pass();
        const request = toRequest(value, field, display.pages);
        if (!request) return pass();
        if ("to" in request) turn(display, request.to, { wake: true, skipEmpty });
        else isPaused = request.isPaused;
        // The chosen page gets its full time.
        rotate(display, rotateSeconds);
        pass(node.id);
      },
    };
  },
});
