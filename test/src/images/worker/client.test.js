const assert = require("node:assert/strict");
const sinon = require("sinon");
const { ImageWorker } = require("#src/images/worker/client");
const { refusal } = require("#test/images");

describe("ImageWorker", () => {
  let clock, worker;
  const run = (source = "work") => worker.run({ source, field: "payload" });

  beforeEach(() => {
    clock = sinon.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    worker = new ImageWorker(require.resolve("#test/unruly-worker"));
  });

  afterEach(() => {
    clock.runAll();
    clock.restore();
  });

  it("gives all jobs to one thread, and each its own answer", async () => {
    const [first, second] = await Promise.all([run("one"), run("two")]);
    assert.deepEqual([first.source, second.source, second.threadId], ["one", "two", first.threadId]);
  });

  it("ends the thread after 30 idle seconds, and starts another on demand", async () => {
    const { threadId } = await run();
    clock.tick(29_999);
    assert.equal((await run()).threadId, threadId);
    clock.tick(30_000);
    assert.notEqual((await run()).threadId, threadId);
  });

  it("fails only the job that hangs", async () => {
    const [hung, next] = [run("hang"), run()];
    clock.tick(10_000);
    await assert.rejects(hung, refusal(/^payload takes longer to decode than the limit of 10 seconds/));
    assert.equal((await next).source, "work");
  });

  for (const death of ["exit", "throw"]) {
    it(`fails only the job that makes the thread ${death}`, async () => {
      const [fatal, next] = [run(death), run()];
      await assert.rejects(fatal, refusal(/^payload stopped the decoder/));
      assert.equal((await next).source, "work");
    });
  }
});
