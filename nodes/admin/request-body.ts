// Readers for what a request holds. Anyone who may log in can send anything.
import { refusal } from "../../src/values/errors";
import { limits } from "../../src/values/limits";
import type { RawSettings } from "../../src/values/settings";
import type { PreviewQuestion, Unsaved } from "./protocol";

const LONGEST_LIST = 1000;

export function asObject(raw: unknown, field: string): RawSettings {
  if (typeof raw !== "object" || raw === null || Array.isArray(raw)) throw refusal(field, raw, "an object");
  return raw as RawSettings;
}

export function asShortText(raw: unknown, field: string): string {
  if (typeof raw === "string" && raw.length <= limits.nameCharacters) return raw;
  throw refusal(field, raw, `text of at most ${limits.nameCharacters} characters`);
}

export function asListOf<T>(read: (raw: unknown, field: string) => T, raw: unknown, field: string): T[] {
  if (!Array.isArray(raw) || raw.length > LONGEST_LIST) throw refusal(field, raw, `a list of at most ${LONGEST_LIST}`);
  return raw.map((item, index) => read(item, `${field}[${index}]`));
}

function optional<T>(read: (raw: unknown, field: string) => T, raw: unknown, field: string): T | undefined {
  return raw === undefined ? undefined : read(raw, field);
}

function asNeighbour(raw: unknown, field: string): Unsaved {
  const { type, id, tab, settings } = asObject(raw, field);
  return {
    type: asShortText(type, `${field}.type`),
    id: asShortText(id, `${field}.id`),
    tab: optional(asShortText, tab, `${field}.tab`),
    settings: asObject(settings, `${field}.settings`),
  };
}

export function asPreviewQuestion(body: RawSettings): PreviewQuestion {
  const display = asObject(body.display, "display");
  return {
    type: asShortText(body.type, "type"),
    id: optional(asShortText, body.id, "id"),
    tab: optional(asShortText, body.tab, "tab"),
    settings: asObject(body.settings, "settings"),
    sample: body.sample,
    messages: asListOf(asObject, body.messages ?? [], "messages"),
    display: {
      id: optional(asShortText, display.id, "display.id"),
      tab: optional(asShortText, display.tab, "display.tab"),
      settings: asObject(display.settings, "display.settings"),
      profile: optional(asObject, display.profile, "display.profile"),
    },
    neighbours: asListOf(asNeighbour, body.neighbours ?? [], "neighbours"),
  };
}
