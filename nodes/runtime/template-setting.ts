import Mustache from "mustache";
import { InputError, toError } from "../../src/values/errors";
import { type Setting, text } from "../../src/values/settings";

/** A Mustache template, refused if it does not parse. */
export function template(): Setting<string> {
  const free = text();
  return {
    fallback: "",
    read(raw, field) {
      const source = free.read(raw, field);
      try {
        // A writer of its own keeps the template out of the cache that Mustache shares with Node-RED.
        new Mustache.Writer().parse(source);
      } catch (error) {
        throw new InputError(`${field} is not a valid template: ${toError(error).message}. Write it as {{value}} °C.`);
      }
      return source;
    },
  };
}
