import { Script, createContext } from "node:vm";
import { once } from "./glyph";

const runner = once(() => ({ script: new Script("task()"), context: createContext({}) }));

/** A damaged font can send fontkit round for ever. Only vm can interrupt code on this thread; it is no sandbox here. */
export function within<T>(timeout: number, task: () => T): T {
  const { script, context } = runner();
  context.task = task;
  try {
    return script.runInContext(context, { timeout }) as T;
  } finally {
    context.task = undefined;
  }
}

/** Gives the result of a task, or undefined if it fails or overruns. */
export type Attempt = <T>(task: () => T) => T | undefined;

/** After `mostWastedMs` have been lost on failures, no more tasks are tried. */
export function limitedAttempts(timeout: number, mostWastedMs: number): Attempt {
  let wastedMs = 0;
  return (task) => {
    const began = performance.now();
    try {
      return wastedMs < mostWastedMs ? within(timeout, task) : undefined;
    } catch {
      wastedMs += performance.now() - began;
      return undefined;
    }
  };
}
