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

/** An animation is up to 32 MB, which the main thread should not have to copy. Its frames own their memory. */
function transferOf(reply: Reply): ArrayBuffer[] {
  if (!("frames" in reply) || reply.frames.length === 1) return [];
  const bitmaps = reply.frames.flatMap(({ bitmap, alpha }) => (alpha ? [bitmap, alpha] : [bitmap]));
  return bitmaps.map(({ data }) => data.buffer as ArrayBuffer);
}

parentPort?.on("message", (job: Job) => {
  void answer(job).then((reply) => parentPort?.postMessage(reply, transferOf(reply)));
});
