// The sidebar asks for one frame at a time, so a slow editor gets fewer, and with none watching nothing runs.
import { createHash } from "node:crypto";
import type { Display } from "../../src/display/display";
import { brokenDisplays, deployedDisplays, onDisplaysChanged } from "../runtime/displays";
import { toPicture } from "./picture";
import type { LiveAnswer, LiveDisplay, PanelView } from "./protocol";

/** Every answer waits this long, which holds an editor to ten frames a second. */
const FRAME_MS = 100;
/** An answer comes even without a change, for the counters' sake. */
const LONGEST_WAIT_MS = 900;
const TAG_LENGTH = 16;

function viewOf(display: Display, names: string[]): PanelView {
  const { module, status, page, pages } = display;
  return {
    names,
    module: module.label,
    state: status.state,
    fault: status.state === "failed" ? { kind: status.error.kind, message: status.error.message } : undefined,
    page,
    pages: [...pages],
    picture: toPicture(display.picture(), module.tint),
    boxes: display.boxes(),
  };
}

function current(known: readonly string[]): LiveAnswer {
  const nodes = deployedDisplays();
  const displays = [...new Set(nodes.map(({ display }) => display))].map((display): LiveDisplay => {
    const sharers = nodes.filter((node) => node.display === display);
    const { id } = sharers[0];
    const look = viewOf(display, [...new Set(sharers.map(({ name }) => name).filter(Boolean))]);
    const tag = createHash("sha256")
      .update(JSON.stringify([id, look]))
      .digest("base64url")
      .slice(0, TAG_LENGTH);
    return { id, tag, look: known.includes(tag) ? undefined : look, ...display.counters };
  });
  return { at: performance.now(), displays, broken: brokenDisplays() };
}

function nextChange(): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(finish, LONGEST_WAIT_MS);
    const unwatch = [onDisplaysChanged(finish), ...deployedDisplays().map(({ display }) => display.watch(finish))];
    function finish(): void {
      clearTimeout(timer);
      for (const stop of unwatch) stop();
      resolve();
    }
  });
}

/** Answers once something differs from the `known` tags, or after a second. */
export async function live(known: readonly string[]): Promise<LiveAnswer> {
  await new Promise((resolve) => setTimeout(resolve, FRAME_MS));
  const answer = current(known);
  if (answer.displays.length !== known.length || answer.displays.some(({ look }) => look)) return answer;
  await nextChange();
  return current(known);
}
