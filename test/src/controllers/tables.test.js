const assert = require("node:assert/strict");
const { controllers } = require("#src/controllers/controllers");
const { glasses } = require("#test/simulator/models");

describe("each controller", () => {
  for (const controller of controllers) {
    const { model } = Object.values(glasses).find((glass) => glass.model.name === controller.label);

    it(`${controller.label} has its datasheet's commands, RAM and clock limit`, () => {
      const counts = Array.from(controller.commands, ([opcode, { parameters }]) => [opcode, parameters]);
      assert.deepEqual(new Map(counts), model.commands);
      assert.deepEqual(
        [controller.ram.width, controller.ram.height, controller.maxSpiHz],
        [model.segments, model.rows, model.maxSpiHz],
      );
    });
  }
});
