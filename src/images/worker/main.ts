import { parentPort } from "node:worker_threads";
import { toError } from "../../values/errors";
import type { Job, Reply } from "./protocol";
import { runJob } from "./run-job";

async function answer(job: Job): Promise<Reply> {
  try {
    return { frames: await runJob(job) };
  } catch (error) {
    return { refusal: toError(error).message };
  }
}

parentPort?.on("message", (job: Job) => void answer(job).then((reply) => parentPort?.postMessage(reply)));
