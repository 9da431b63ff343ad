import { InputError } from "../values/errors";

/** For the stand-ins that scripts/server-parts.ts writes. An update removes the parts of the version that is running. */
export function lazyPart<Part>(load: () => Part): () => Part {
  let part: Part | undefined;
  return () => {
    try {
      return (part ??= load());
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
      throw new InputError("The OLED nodes were updated while Node-RED was running. Restart Node-RED.");
    }
  };
}
