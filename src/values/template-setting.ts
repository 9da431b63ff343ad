import Mustache from "mustache";
import { InputError, toError } from "./errors";
import { type Setting, text } from "./settings";

/** Mustache's search for the end of a tag takes the square of each run of spaces in it. */
const MOST_SEARCH_STEPS = 500_000;

function searchSteps(source: string): number {
  const hasOwnDelimiters = /\{\{\s*=/.test(source);
  const tags = hasOwnDelimiters ? [source] : (source.match(/\{\{\s*\{[^]*?(?:\}\}\}|$)|\{\{[^]*?(?:\}\}|$)/g) ?? []);
  return tags.flatMap((tag) => tag.match(/\s+/g) ?? []).reduce((steps, { length }) => steps + length ** 2, 0);
}

/** A Mustache template, refused if it does not parse. */
export function template(): Setting<string> {
  const free = text();
  return {
    fallback: "",
    read(raw, field) {
      const source = free.read(raw, field);
      try {
        if (searchSteps(source) > MOST_SEARCH_STEPS) throw new Error("A tag holds hundreds of spaces");
        // A writer of its own keeps the template out of the cache that Mustache shares with Node-RED.
        new Mustache.Writer().parse(source);
      } catch (error) {
        throw new InputError(`${field} is not a valid template: ${toError(error).message}. Write it as {{value}} °C.`);
      }
      return source;
    },
  };
}
