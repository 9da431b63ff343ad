import { Worker } from "node:worker_threads";
import { InputError, toError } from "../../values/errors";
import { limitWords, limits } from "../../values/limits";
import type { ImageFrame } from "../frame";
import type { Job, Reply } from "./protocol";

/** Long enough for a slide show to keep the thread; after it, the memory of the decoders is given back. */
const IDLE_MS = 30_000;
const HEAP_MB = 256;

interface Request {
  readonly job: Job;
  readonly settle: (reply: Reply) => void;
}

/** One thread that takes jobs in turn. It starts on demand, ends when idle, and is replaced if it hangs or dies. */
export class ImageWorker {
  private readonly script: string;
  /** The first is the one in progress. */
  private readonly requests: Request[] = [];
  private thread: Worker | undefined;
  /** The deadline of the job in progress, or with none, of the idle thread. */
  private timer: NodeJS.Timeout | undefined;

  constructor(script: string) {
    this.script = script;
  }

  async run(job: Job): Promise<readonly ImageFrame[]> {
    const reply = await new Promise<Reply>((settle) => {
      if (this.requests.push({ job, settle }) === 1) this.next();
    });
    if ("refusal" in reply) throw new InputError(reply.refusal);
    return reply.frames;
  }

  private next(): void {
    clearTimeout(this.timer);
    if (this.requests.length === 0) {
      this.thread?.unref();
      this.timer = setTimeout(() => this.end(), IDLE_MS).unref();
      return;
    }
    const tooSlow = `takes longer to decode than the limit of ${limitWords.decodingMs}`;
    this.timer = setTimeout(() => this.abandon(tooSlow), limits.decodingMs);
    try {
      this.thread ??= this.start();
      this.thread.ref();
      const { job } = this.requests[0];
      this.thread.postMessage(job, job.transfer);
    } catch (error) {
      this.abandon(`could not be handed to the decoder (${toError(error).message})`);
    }
  }

  private start(): Worker {
    // Flags meant for Node-RED, such as --inspect or --require, would slow or break the thread's start.
    const thread = new Worker(this.script, { execArgv: [], resourceLimits: { maxOldGenerationSizeMb: HEAP_MB } });
    const died = (why: string): void => {
      if (thread === this.thread) this.abandon(`stopped the decoder (${why})`);
    };
    thread.on("message", (reply: Reply) => {
      if (thread === this.thread) this.finish(reply);
    });
    thread.on("error", (error) => died(toError(error).message));
    thread.on("exit", (code) => died(`exit code ${code}`));
    return thread;
  }

  private finish(reply: Reply): void {
    this.requests.shift()?.settle(reply);
    this.next();
  }

  private abandon(what: string): void {
    this.end();
    const request = this.requests.at(0);
    if (request) this.finish({ refusal: `${request.job.field} ${what}. Send a smaller or simpler picture.` });
  }

  private end(): void {
    void this.thread?.terminate();
    this.thread = undefined;
  }
}
