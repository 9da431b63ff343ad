// The sidebar asks for one frame at a time, so a slow editor gets fewer, and with none watching nothing runs.
import { createHash } from "node:crypto";
import type { Node } from "node-red";
import type { Display } from "../../src/display/display";
import { HardwareError } from "../../src/values/errors";
import type { Deployment } from "../deploy/deployment";
import { toPicture } from "./picture";
import type { LiveAnswer, LiveDisplay, PanelView } from "./protocol";

/** Every answer waits this long, which holds an editor to ten frames a second. */
const FRAME_MS = 100;
/** An answer comes even without a change, for the counters' sake. */
const LONGEST_WAIT_MS = 900;
const TAG_LENGTH = 16;

function keysOf({ flowNodes }: Deployment, displayIds: readonly string[]): PanelView["keys"] {
  const owners = new Map<string, string>();
  for (const { node, displayId, keys } of flowNodes.values()) {
    if (displayIds.includes(displayId))
      for (const key of keys?.names ?? []) owners.set(key, owners.get(key) ?? node.id);
  }
  return [...owners].map(([key, owner]) => ({ key, owner }));
}

function viewOf(deployment: Deployment, display: Display, sharers: readonly Node[]): PanelView {
  const ids = sharers.map(({ id }) => id);
  const { module, status, pages } = display;
  const { picture, boxes } = display.view();
  return {
    ids,
    names: [...new Set(sharers.flatMap(({ name }) => name || []))],
    keys: keysOf(deployment, ids),
    module: module.label,
    state: status.state,
    fault: status.state === "failed" ? { kind: status.error.kind, message: status.error.message } : undefined,
    page: pages.current,
    pages: [...pages.names],
    picture: toPicture(picture, display.mounted),
    boxes: boxes.map(({ placement: { owner, item, rect }, covered }) => ({ owner, item, rect, ink: covered })),
  };
}

/** The nodes whose settings cannot work, and why. */
function brokenNodes({ displayNodes, flowNodes }: Deployment): LiveAnswer["broken"] {
  const displays = [...displayNodes.values()].map(({ node, outcome }) => ({ node, error: outcome }));
  return [...displays, ...flowNodes.values()].flatMap(({ node, error }) => {
    const fault = error instanceof HardwareError ? error.kind : undefined;
    return error instanceof Error ? [{ id: node.id, name: node.name ?? "", error: error.message, fault }] : [];
  });
}

function openDisplays({ displayNodes }: Deployment): Display[] {
  return [...new Set([...displayNodes.values()].flatMap(({ display }) => display ?? []))];
}

function current(deployment: Deployment, known: readonly string[]): LiveAnswer {
  const nodes = [...deployment.displayNodes.values()].sort((a, b) => Number(b.isOwner) - Number(a.isOwner));
  const displays = openDisplays(deployment).map((display): LiveDisplay => {
    const sharers = nodes.filter((other) => other.display === display).map(({ node }) => node);
    const { id } = sharers[0];
    const look = viewOf(deployment, display, sharers);
    const tag = createHash("sha256")
      .update(JSON.stringify([id, look]))
      .digest("base64url")
      .slice(0, TAG_LENGTH);
    return { id, tag, look: known.includes(tag) ? undefined : look, ...display.counters };
  });
  return { at: performance.now(), displays, broken: brokenNodes(deployment) };
}

function nextChange(deployment: Deployment): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(finish, LONGEST_WAIT_MS);
    const unwatch = [deployment, ...openDisplays(deployment)].map((watched) => watched.watch(finish));
    function finish(): void {
      clearTimeout(timer);
      for (const stop of unwatch) stop();
      resolve();
    }
  });
}

/** Answers once something differs from the `known` tags, or after a second. */
export async function live(deployment: Deployment, known: readonly string[]): Promise<LiveAnswer> {
  await new Promise((resolve) => setTimeout(resolve, FRAME_MS));
  const answer = current(deployment, known);
  if (answer.displays.length !== known.length || answer.displays.some(({ look }) => look)) return answer;
  await nextChange(deployment);
  return current(deployment, known);
}
