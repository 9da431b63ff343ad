const lastInLine = new Map<string, Promise<unknown>>();

/** Runs `task` once every earlier task that names any of the same resources has ended. */
export function inTurn<T>(resources: readonly string[], task: () => Promise<T>): Promise<T> {
  const earlier = resources.flatMap((resource) => lastInLine.get(resource) ?? []);
  const result = earlier.length === 0 ? task() : Promise.all(earlier).then(task);
  const leave = (): void => {
    for (const resource of resources) if (lastInLine.get(resource) === ended) lastInLine.delete(resource);
  };
  const ended = result.then(leave, leave);
  for (const resource of resources) lastInLine.set(resource, ended);
  return result;
}
