import type { Transport } from "./transport";

/** Counts the bytes and sends them nowhere. */
export function virtualTransport(): Transport {
  let bytesSent = 0;
  return {
    runCost: (length) => length + 2,
    get bytesSent() {
      return bytesSent;
    },
    send(batch) {
      bytesSent += batch.length;
      return Promise.resolve();
    },
    close: () => Promise.resolve(),
  };
}
