// What the sidebar can do to a running display.
import { refusal } from "../../src/values/errors";
import { type RawSettings, oneOf } from "../../src/values/settings";
import type { Deployment } from "../deploy/deployment";
import { asShortText } from "./request-body";

const direction = oneOf("next", "previous");

/** Only a key that the node has, so that the route can do no more than a finger. */
export function pressKey({ flowNodes }: Deployment, body: RawSettings): object {
  const keys = flowNodes.get(asShortText(body.id, "id"))?.keys;
  if (!keys) throw refusal("id", body.id, "a running oled-buttons node");
  const key = keys.names.find((name) => name === body.key);
  if (key === undefined) throw refusal("key", body.key, "one of the node's keys");
  keys.press(key);
  return {};
}

/** No flow node owns the turn, so the next deploy goes back to the first page. */
export function turnPage({ displayNodes }: Deployment, body: RawSettings): object {
  const id = asShortText(body.id, "id");
  const display = displayNodes.get(id)?.display;
  if (!display) throw refusal("id", id, "a running oled-display node");
  display.controls.page(id, direction.read(body.to, "to") === "next" ? 1 : -1, { wake: true });
  display.commit(id);
  return {};
}
