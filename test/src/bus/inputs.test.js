const assert = require("node:assert/strict");
const { host } = require("#src/bus/host");
const { watchLines } = require("#src/bus/inputs");
const { useBench } = require("#test/panel-rig");
const { useStandIn } = require("#test/shim/stand-in");

// From linux/gpio.h: input, rising edge, falling edge, pull-up.
const FLAGS = String(4 + 16 + 32 + 256);

describe("the real addon's inputs, on a stand-in for the kernel", () => {
  const standIn = useStandIn(host.gpio);
  const play = (scene) => standIn.run("watch-lines.js", scene);
  const eventsOf = (name, { events }) => events.filter(([kind]) => kind === name).map((words) => words.slice(2));

  it("have pull-ups and the kernel's debounce, and give each change once, with the kernel's time", () => {
    const outcome = play("presses");
    assert.deepEqual(eventsOf("inputs", outcome), [[FLAGS, "5=10000", "26=10000"]]);
    assert.deepEqual(Object.fromEntries(outcome.found), { 5: 1, 26: 0 });
    assert.deepEqual(outcome.edges, [
      { pin: 5, level: 0, timeMs: 5000 },
      { pin: 26, level: 1, timeMs: 5001 },
      { pin: 5, level: 1, timeMs: 5060 },
    ]);
    assert.deepEqual(Object.fromEntries(outcome.left), { 5: 1, 26: 1 });
  });

  it("keep the order of an encoder's edges through a busy spell, with no debounce", () => {
    const outcome = play("burst");
    assert.deepEqual(eventsOf("inputs", outcome), [[FLAGS, "22=0", "27=0"]]);
    assert.deepEqual(
      outcome.edges.map(({ timeMs }) => timeMs),
      [...Array(400).keys()],
    );
  });

  it("give a keypad its presses and its clicks", () => {
    const { keys, errors } = play("keypad");
    assert.deepEqual(keys, ["select", "back", ...Array(50).fill("next"), ...Array(50).fill("previous")]);
    assert.deepEqual(errors, []);
  });

  it("are not read while idle, and hold no thread", () => assert.deepEqual(eventsOf("read", play("idle")), []));

  it("leak no descriptor in 200 deploys, and deliver nothing once closed", () => {
    const { leaked, edges, errors } = play("deploys");
    assert.deepEqual([leaked, edges.length, errors], [0, 100, []]);
  });

  it("can be closed by their own listener", () => assert.equal(play("closedByListener").edges.length, 1));

  it("outlive a listener that throws", () => {
    assert.deepEqual(play("throwingListener").errors, ["No such key.", "No such key."]);
  });

  it("report a chip that has gone, once, and free its pins", () => {
    const outcome = play("unplugged");
    assert.match(outcome.errors.join("|"), /^The pins of \/dev\/gpiochip0 can no longer be read \(ENODEV\)[^|]*$/);
    assert.equal(eventsOf("read", outcome).length, 1);
  });

  it("refuse a pin that is held, and name its holder", () => {
    assert.deepEqual(play("held").errors, [
      'GPIO 17 (buttons) is held by "fan". Free it, or use another pin.',
      "GPIO 24 (buttons) is already in use as a display's dcPin. Use another pin.",
      "GPIO 6 (buttons) is already in use as an input (buttons). Use another pin.",
      "GPIO 6 (resetPin) is already in use as an input (buttons). Use another pin.",
    ]);
  });
});

describe("inputs on fake hardware", () => {
  const bench = useBench();

  function watch(pins, debounceMs) {
    const heard = [];
    const options = { use: "buttons", debounceMs, onError: ({ kind }) => heard.push(kind) };
    return { heard, ...watchLines("", pins, options, ({ pin, level }) => heard.push(`${pin}=${level}`)) };
  }

  it("hear a bouncing press once", () => {
    const { heard, close } = watch([5], 10);
    for (const closed of [true, false]) {
      bench.hardware.setSwitch(5, closed, 3);
      bench.clock.tick(10);
    }
    close();
    assert.deepEqual(heard, ["5=0", "5=1"]);
  });

  it("hear an encoder's two ways, until the chip goes", () => {
    const { heard } = watch([17, 27]);
    for (const clicks of [1, -1]) bench.hardware.turn(17, 27, clicks);
    bench.hardware.failInputs("ENODEV");
    assert.equal(heard.join(" "), "17=0 27=0 17=1 27=1 27=0 17=0 27=1 17=1 bus-error");
  });

  for (const [pins, message] of [
    [[5, 3], /^GPIO 3 \(buttons\) is already in use as SCL of I2C bus 1/],
    [[10], /^GPIO 10 \(buttons\) is already in use as MOSI of SPI bus 0/],
    [[37], /^GPIO 37 \(buttons\) is not on a Pi's header/],
    [[5, 6, 5], /^buttons has GPIO 5 twice/],
    [[], /^buttons has 0 pins/],
  ]) {
    it(`refuse [${pins}]`, () => assert.throws(() => watch(pins), { message }));
  }

  it("take the pins of a bus that is off", () => {
    bench.hardware.devices = [];
    const { levels, close } = watch([3, 10]);
    close();
    assert.deepEqual([...levels.values()], [1, 1]);
  });
});
