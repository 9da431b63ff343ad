export function wait(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Waits for `work` to end either way, but no longer than the limit. Says whether it ended. */
export async function endsWithin(milliseconds: number, work: Promise<unknown> | undefined): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<false>((resolve) => (timer = setTimeout(resolve, milliseconds, false)));
  const ended = await Promise.race([Promise.allSettled([work]).then(() => true), late]);
  clearTimeout(timer);
  return ended;
}
