import { parentPort } from "node:worker_threads";
import { InputError } from "../../values/errors";
import type { Job, Reply } from "./protocol";
import { runJob } from "./run-job";

/** Any error but a refusal ends the thread, and the client starts another. */
async function answer(job: Job): Promise<Reply> {
  try {
    return { frames: await runJob(job) };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}

parentPort?.on("message", (job: Job) => void answer(job).then((reply) => parentPort?.postMessage(reply)));
