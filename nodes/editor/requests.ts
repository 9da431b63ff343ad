import { toError } from "../../src/values/errors";
import { type PreviewAnswer, type PreviewQuestion, type Refusal, type Routes, WRITE } from "../admin/protocol";
import { RED } from "./red";
import { translate } from "./words";

export function mayWrite(): boolean {
  return RED.user.hasPermission(WRITE);
}

function explain({ status, responseJSON }: JQuery.jqXHR): string {
  if (status === 401) return translate("request.forbidden");
  return (responseJSON as Refusal | undefined)?.error ?? translate("request.failed");
}

/** Asks the runtime. A failure is an Error whose message is fit to show. */
export function ask<Name extends keyof Routes>(
  name: Name,
  request: Routes[Name]["request"],
): Promise<Routes[Name]["answer"]> {
  return new Promise((resolve, reject) => {
    // Only jQuery with a relative URL gets the editor's token, and stays under httpAdminRoot.
    void $.ajax({
      url: `oled/${name}`,
      method: "POST",
      contentType: "application/json",
      data: JSON.stringify(request),
      success: resolve,
      error: (failure) => reject(new Error(explain(failure))),
    });
  });
}

/** Makes a task that never overlaps itself: any number of calls during a run lead to one more run. */
export function oneAtATime(task: () => Promise<void>): () => void {
  let state: "idle" | "running" | "stale" = "idle";
  function run(): void {
    if (state !== "idle") {
      state = "stale";
      return;
    }
    state = "running";
    void task().finally(() => {
      const again = state === "stale";
      state = "idle";
      if (again) run();
    });
  }
  return run;
}

/** With files and variables, if the user may see those. A failure is an answer too. */
export function askForPreview(question: PreviewQuestion): Promise<PreviewAnswer | Refusal> {
  return ask(mayWrite() ? "preview-with-files" : "preview", question).catch((error: unknown) => ({
    error: toError(error).message,
  }));
}
