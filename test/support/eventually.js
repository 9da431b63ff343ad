const { setTimeout: sleep } = require("node:timers/promises");

/** Repeats a check on the real clock until it stops throwing, and returns its result. */
async function eventually(check, { attempts = 400, pauseMs = 50 } = {}) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await check();
    } catch (error) {
      if (attempt === attempts) throw error;
    }
    await sleep(pauseMs);
  }
}

module.exports = { eventually };
