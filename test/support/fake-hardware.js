// Stands in for i2c-bus, spi-device, the GPIO addon and /dev, with simulated panels behind them.
//
//   const hardware = fakeHardware();                     // in beforeEach; hardware.restore() in afterEach
//   const panel = hardware.attach("mi12864no", { interface: "spi", resetPin: 25 });   // an oled-bus node's properties
//
// A panel (simulator/simulated-panel.js and board.js):
//   glass()            the Bitmap that a viewer sees, all 0 while it is dark
//   lit, contrast      the contrast is the chip's own value
//   faults, log        breaches of the datasheet; commands as hex, "reset", "vcc on" and "vcc off"
//   bytes, writes      on the wire so far; `blinks` counts each change from lit to dark
//   unplug(), plug()   I2C stops answering, the other buses notice nothing; the chip loses its state
//   losePower()        a dip between two writes. Updates until the next refresh may add to `faults`
//   cutAfter(n)        the write under way after n more bytes breaks off there, and fails
//   hang()             writes never return, until the function that this returns is called
//   reads, statusOnWire   reads of the I2C status byte so far; a function that may garble it, or give undefined
//   inject("A7 81")    commands from noise or another program
//
// The machine:
//   openHandles        open buses and GPIO requests
//   misuses            calls on a handle that is closed or busy, and closes under a running call
//   failOpen(path, code)   for example ("/dev/i2c-1", "EACCES"); no code ends it
//   failLoad(addon, error) "i2c", "spi" or "gpio" throws `error` on load; no error ends it
//   heldLines          Map of GPIO line to the program that holds it
//   busyAddresses      Set of I2C addresses that a kernel driver holds
//   chips, devices, facts  the GPIO chips by path, the other names in /dev, and files of /sys and /proc
//   board.i2cHz, board.spiBufferSize, board.longestI2cWrite (0 for an adapter that speaks only SMBus)
//
// Switches from a GPIO line to ground. The kernel's debounce runs on setTimeout, so a fake clock has to be run for it:
//   setSwitch(line, closed, bounces = 0)   the contact opens and closes that often before it settles
//   turn(a, b, clicks, bounces = 0)        an encoder; clockwise is positive, and there A closes first
//   failInputs(code)                       the chip goes away under those who watch it
//
// Calls complete through promises alone, so a fake clock only has to be run for the driver's own waits: 6 ms for a
// reset pulse and 102 ms for each change of vccPin.
const sinon = require("sinon");
const { host } = require("#src/bus/host");
const { readWiring } = require("#src/bus/wiring");
const { Board, systemError } = require("./simulator/board");
const { Switches } = require("./simulator/switches");

class FakeHardware {
  board = new Board();
  misuses = [];
  heldLines = new Map();
  busyAddresses = new Set();
  chips = new Map([["/dev/gpiochip0", { label: "pinctrl-bcm2711", lines: 58 }]]);
  devices = ["i2c-1", "i2c-3", "spidev0.0", "spidev0.1"];
  facts = new Map();
  #switches = new Switches();
  #handles = new Set();
  #openErrors = new Map();
  #loadErrors = new Map();
  #sandbox = sinon.createSandbox();

  constructor() {
    const addons = { i2c: this.#i2cAddon(), spi: this.#spiAddon(), gpio: this.#gpioAddon() };
    for (const [name, addon] of Object.entries(addons)) {
      this.#sandbox.replace(host, name, () => {
        if (this.#loadErrors.get(name)) throw this.#loadErrors.get(name);
        return addon;
      });
    }
    const chipNames = () => [...this.chips.keys()].map((path) => path.slice("/dev/".length));
    this.#sandbox.replace(host, "devices", () => [...this.devices, ...chipNames()]);
    this.#sandbox.replace(host, "userName", () => "pi");
    this.#sandbox.replace(host, "readFact", async (path) => this.facts.get(path));
  }

  get openHandles() {
    return this.#handles.size;
  }

  attach(moduleId, busProperties = {}) {
    return this.board.attach(moduleId, readWiring(busProperties));
  }

  failOpen(path, code) {
    this.#openErrors.set(path, code);
  }

  failLoad(addon, error) {
    this.#loadErrors.set(addon, error);
  }

  setSwitch(line, closed, bounces = 0) {
    this.#switches.set(line, closed, bounces);
  }

  turn(a, b, clicks, bounces = 0) {
    const lines = clicks > 0 ? [a, b] : [b, a];
    for (let click = 0; click < Math.abs(clicks); click++) {
      for (const closed of [true, false]) for (const line of lines) this.setSwitch(line, closed, bounces);
    }
  }

  failInputs(code) {
    this.#switches.fail(systemError(code));
  }

  restore() {
    this.#sandbox.restore();
  }

  #checkPath(path) {
    if (this.#openErrors.get(path)) throw systemError(this.#openErrors.get(path));
    if (!host.devices().includes(path.slice("/dev/".length))) throw systemError("ENOENT");
  }

  #open(name, details) {
    const handle = { name, calls: 0, ...details };
    this.#handles.add(handle);
    return handle;
  }

  #checkOpen(handle) {
    if (!this.#handles.has(handle)) this.misuses.push(`${handle.name} was used after it was closed`);
  }

  #close(handle) {
    this.#checkOpen(handle);
    if (handle.calls > 0) this.misuses.push(`${handle.name} was closed under a running call`);
    this.#handles.delete(handle);
  }

  /** A call on the thread pool, which `panel` may hold up. */
  async #call(handle, panel, work) {
    this.#checkOpen(handle);
    if (handle.calls > 0) this.misuses.push(`${handle.name} had two calls at once`);
    handle.calls++;
    await panel?.stuck;
    handle.calls--;
    return work();
  }

  #i2cAddon() {
    const openSync = (bus) => {
      const handle = this.#open(`I2C bus ${bus}`);
      const call = (address, done, transact) => {
        const work = () => {
          this.#checkPath(`/dev/i2c-${bus}`);
          if (this.busyAddresses.has(address)) throw systemError("EBUSY");
          return transact();
        };
        this.#call(handle, this.board.onI2c(bus, address), work).then((result) => done(null, result), done);
      };
      const write = (address, bytes, longest, done) =>
        call(address, done, () => {
          if (bytes.length > longest) throw systemError("ENOTSUP");
          this.board.writeI2c(bus, address, bytes);
          return bytes.length;
        });
      return {
        i2cWrite: (address, length, bytes, done) =>
          write(address, bytes.subarray(0, length), this.board.longestI2cWrite, done),
        writeI2cBlock: (address, first, length, rest, done) =>
          write(address, [first, ...rest.subarray(0, length)], 33, done),
        readByte: (address, control, done) => call(address, done, () => this.board.readI2c(bus, address, control)),
        close: (done) => done(this.#close(handle)),
      };
    };
    return { openSync };
  }

  #spiAddon() {
    const open = (bus, device, opened) => {
      const path = `/dev/spidev${bus}.${device}`;
      const options = { maxSpeedHz: 125e6 };
      let handle;
      Promise.resolve()
        .then(() => this.#checkPath(path))
        .then(() => void (handle = this.#open(path)))
        .then(opened, opened);
      const transfer = ([{ sendBuffer, byteLength, speedHz = options.maxSpeedHz, chipSelectChange }], done) => {
        const how = { speedHz, mode: options.mode, staySelected: chipSelectChange };
        const work = () => this.board.transferSpi(bus, device, sendBuffer.subarray(0, byteLength), how);
        this.#call(handle, this.board.onSpi(bus, device)[0], work).then(done, done);
      };
      return {
        transfer,
        setOptions: (given, done) => done(void Object.assign(options, given)),
        close: (done) => done(this.#close(handle)),
      };
    };
    return { open };
  }

  #gpioAddon() {
    const requests = () => [...this.#handles].filter(({ lines }) => lines);
    const lineHolder = (_, line) =>
      this.heldLines.get(line) ?? requests().find(({ lines }) => lines.includes(line))?.name ?? "";
    const setLevels = (request, levels) => {
      this.#checkOpen(request);
      request.lines.forEach((line, bit) => this.board.drive(line, (levels >> bit) & 1));
    };
    return {
      lineHolder,
      setLevels,
      chipInfo: (path) => {
        this.#checkPath(path);
        return this.chips.get(path);
      },
      requestOutputs: (path, lines, levels) => {
        if (lines.some((line) => lineHolder(path, line))) throw systemError("EBUSY");
        const request = this.#open("node-red-oled", { lines });
        this.lastChip = path;
        setLevels(request, levels);
        return request;
      },
      strobeBytes: (request, idleLevel, bytes) => {
        const panel = this.board.panels.find(({ wiring }) => wiring.strobePin === request.lines[8]);
        return this.#call(request, panel, () => this.board.strobe(request.lines, idleLevel, bytes));
      },
      watchInputs: (path, lines, debounceMicroseconds, listener) => {
        if (lines.some((line) => lineHolder(path, line))) throw systemError("EBUSY");
        const { levels, stop } = this.#switches.watch(lines, debounceMicroseconds / 1000, listener);
        return { request: this.#open("node-red-oled", { lines, stop }), levels };
      },
      release: (request) => {
        request.stop?.();
        this.#close(request);
      },
    };
  }
}

module.exports = { fakeHardware: () => new FakeHardware() };
