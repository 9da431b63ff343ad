import { readFile } from "node:fs/promises";
import type { Request, Response } from "express";
import { surveyBuses } from "../../src/bus/survey";
import { everydayIcons, searchIcons } from "../../src/icons/search";
import { inPackage } from "../../src/files/package-path";
import { HardwareError, InputError, toError } from "../../src/values/errors";
import type { RawSettings } from "../../src/values/settings";
import { TRIAL_SECONDS } from "../deploy/trials";
import type { Runtime } from "../runtime/node-type";
import { pressKey, turnPage } from "./controls";
import { arrivedFields } from "./fields";
import { live } from "./live";
import { renderPreview } from "./preview";
import { type PreviewAnswer, READ, type Refusal, type Routes, WRITE } from "./protocol";
import { asListOf, asObject, asPreviewQuestion, asShortText } from "./request-body";
import { endTrial, findDisplays, holdTrial, searchPanels, startTrial } from "./setup";

const MOST_ICONS = 60;

function showTestCard({ deployment }: Runtime, id: string): Routes["test-card"]["answer"] {
  const display = deployment.displayNodes.get(id)?.display;
  display?.showTestCard(TRIAL_SECONDS);
  return { seconds: display ? TRIAL_SECONDS : 0 };
}

async function preview(runtime: Runtime, body: RawSettings, mayRead: boolean): Promise<PreviewAnswer | Refusal> {
  const question = asPreviewQuestion(body);
  try {
    return await renderPreview({ ...runtime, mayRead }, question);
  } catch (error) {
    if (error instanceof InputError) return { error: error.message };
    throw error;
  }
}

function httpStatus(error: Error): number {
  if (error instanceof InputError) return 400;
  return error instanceof HardwareError ? 503 : 500;
}

/** Adds the routes that the dialogs and the sidebar call. Whatever touches hardware or reads a file needs WRITE. */
export function registerAdmin(runtime: Runtime): void {
  const { RED, deployment } = runtime;
  function route<Name extends keyof Routes>(
    name: Name,
    permission: string,
    answer: (body: RawSettings) => Routes[Name]["answer"] | Promise<Routes[Name]["answer"]>,
  ): void {
    async function respond(request: Request, response: Response): Promise<void> {
      try {
        response.json(await answer(asObject(request.body, "The request")));
      } catch (thrown) {
        const error = toError(thrown);
        const status = httpStatus(error);
        if (status === 500) RED.log.error(`oled/${name}: ${error.stack}`);
        response.status(status).json({ error: error.message } satisfies Refusal);
      }
    }
    RED.httpAdmin.post(`/oled/${name}`, RED.auth.needsPermission(permission), respond);
  }

  route("live", READ, ({ known }) => live(deployment, asListOf(asShortText, known ?? [], "known")));
  route("preview", READ, (body) => preview(runtime, body, false));
  route("icons", READ, ({ query, everyday }) =>
    everyday === true && query === "" ? everydayIcons() : searchIcons(asShortText(query, "query"), MOST_ICONS),
  );
  route("designer", READ, async () => ({ html: await readFile(inPackage("dist/bundle/designer.html"), "utf8") }));
  route("buses", READ, () => surveyBuses());
  route("preview-with-files", WRITE, (body) => preview(runtime, body, true));
  route("fields", WRITE, ({ id, messages }) =>
    arrivedFields(deployment.store, asShortText(id, "id"), asListOf(asObject, messages ?? [], "messages")),
  );
  route("find-displays", WRITE, findDisplays);
  route("find-panels", WRITE, searchPanels);
  route("start-trial", WRITE, (body) => startTrial(runtime, body));
  route("hold-trial", WRITE, ({ token }) => holdTrial(runtime, asShortText(token, "token")));
  route("end-trial", WRITE, ({ token }) => endTrial(runtime, asShortText(token, "token")));
  route("press", WRITE, (body) => pressKey(deployment, body));
  route("turn-page", WRITE, (body) => turnPage(deployment, body));
  route("test-card", WRITE, ({ id }) => showTestCard(runtime, asShortText(id, "id")));
}
