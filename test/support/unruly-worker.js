// Stands in for the image worker, and misbehaves as each job asks.
const { parentPort, threadId } = require("node:worker_threads");

parentPort.on("message", ({ source }) => {
  if (source === "exit") process.exit(1);
  if (source === "throw") throw new Error("out of order");
  while (source === "hang");
  parentPort.postMessage({ frames: { source, threadId } });
});
