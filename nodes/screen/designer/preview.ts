import type { PreviewAnswer, Refusal } from "../../admin/protocol";
import { previewQuestion } from "../../editor/preview/request";
import { askForPreview } from "../../editor/requests";
import type { Item } from "./design";
import type { Session } from "./session";

/** The runtime draws these items with the code that draws the glass. `alone` leaves out other nodes, and all messages. */
export function previewOf(
  { form, samples }: Session,
  items: readonly Item[],
  how: "alone" | "live",
): Promise<PreviewAnswer | Refusal> {
  const question = previewQuestion(form, undefined);
  const company = how === "live" ? { messages: samples } : { id: undefined, neighbours: [] };
  return askForPreview({ ...question, ...company, settings: { ...question.settings, items } });
}
