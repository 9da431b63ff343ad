import { type EditorNode, sourcesOf } from "./red";
import { asTyped } from "./setting-values";

/** What an Inject node that is wired to this one would send. Blank if there is none. */
export function injectedInto(node: EditorNode): { topic: string; payload: string } {
  const inject = sourcesOf(node).find(
    ({ type, payloadType }) => type === "inject" && ["json", "num", "str"].includes(asTyped(payloadType)),
  );
  return { topic: asTyped(inject?.topic), payload: asTyped(inject?.payload) };
}
