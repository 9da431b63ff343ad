const { hex } = require("./chip");
const { glasses } = require("./models");

const SUPPLY_MS = 100;
const IDENTITIES = { SSD1306: 0x03, SH1106: 0x08, SH1107: 0x07 };

/** A module: bytes and pin levels in, pixels and breaches of its datasheet out. Time is Date.now(). */
class SimulatedPanel {
  /** Breaches of the datasheet, each once. */
  faults = [];
  /** Commands as hex, and "reset", "vcc on" and "vcc off". */
  log = [];
  /** Bytes on the wire, addresses and control bytes included. */
  bytes = 0;
  /** How often the glass went from lit to dark. */
  blinks = 0;
  plugged = true;
  inReset = false;
  #wasLit = false;
  #wasOn = false;
  #owesNop = false;
  #bits = [];
  #suppliedAt = -Infinity;
  #darkenedAt = -Infinity;

  constructor(moduleId, { hasVccPin = false } = {}) {
    this.bonding = glasses[moduleId];
    if (!this.bonding) throw new Error(`There is no simulated glass for ${moduleId}.`);
    this.supplied = !hasVccPin;
    this.losePower();
  }

  get contrast() {
    return this.chip.contrast;
  }

  /** Bit 6 is set while the display is off. */
  get status() {
    return (this.chip.on ? 0 : 0x40) | (IDENTITIES[this.bonding.model.name] ?? 0);
  }

  get lit() {
    return this.plugged && this.chip.on && this.#hasVoltage();
  }

  /** A dip: the chip comes back with its reset values, and noise in RAM. */
  losePower() {
    const { model } = this.bonding;
    const events = { fault: (message) => this.fault(message), command: (...command) => this.#ran(...command) };
    this.chip = new model.Chip(model, events);
    this.#owesNop = false;
    this.#observe();
  }

  unplug() {
    this.plugged = false;
    this.losePower();
  }

  plug() {
    this.plugged = true;
  }

  /** What noise or another program would do: `inject("81")` leaves the chip waiting for a parameter. */
  inject(commands) {
    const faults = [...this.faults];
    for (const word of commands.split(" ")) {
      this.chip.take(this.chip.partial.length > 0 && this.bonding.model.parametersAreData, parseInt(word, 16));
    }
    this.cut();
    this.faults = faults;
  }

  fault(message) {
    if (!this.faults.includes(message)) this.faults.push(message);
  }

  take(isData, byte) {
    if (!this.plugged || this.inReset) return;
    this.#owesNop = isData && this.bonding.model.wantsNop === true;
    this.chip.take(isData, byte);
  }

  /** 3-wire SPI: nine bits a word, D/C# first. */
  shiftIn(byte) {
    for (let bit = 7; bit >= 0; bit--) {
      if (this.#bits.push((byte >> bit) & 1) < 9) continue;
      const word = this.#bits.splice(0).reduce((sum, next) => sum * 2 + next);
      this.take(word > 255, word & 255);
    }
  }

  /** A write broke off. */
  cut() {
    this.chip.cut();
    this.#owesNop = false;
    this.#bits = [];
  }

  /** CS# rose on a serial bus. */
  deselect() {
    if (this.#owesNop) this.fault("CS# rose after pixel data with no NOP");
    if (this.#bits.length > 0) this.fault("CS# rose inside a 9-bit word");
    this.#owesNop = false;
    this.#bits = [];
  }

  setReset(level) {
    this.inReset = level === 0;
    if (!this.inReset) return;
    this.log.push("reset");
    this.chip.reset();
    this.#observe();
  }

  setSupply(level) {
    if (this.supplied === (level === 1)) return;
    if (this.chip.on) this.fault("VCC was switched while the display was on");
    if (level === 0 && Date.now() - this.#darkenedAt < SUPPLY_MS) this.fault("VCC fell too soon after display-off");
    this.supplied = level === 1;
    this.#suppliedAt = Date.now();
    this.log.push(this.supplied ? "vcc on" : "vcc off");
    this.#observe();
  }

  /** What a viewer sees, as a Bitmap. */
  glass() {
    const { width, height, left, step, model } = this.bonding;
    const { chip } = this;
    const data = new Uint8Array(width * height * chip.shine(0).length);
    for (let y = 0; y < height && this.lit; y++) {
      const row = this.#rowAt(y);
      for (let x = 0; x < width && row !== undefined; x++) {
        const at = row * model.segments + left + x * step;
        const stored = chip.ram[at];
        if (step === -2 && chip.ram[at - 1] !== stored) this.fault("The two segments of a pixel differ");
        const level = chip.fixedLevel ?? (chip.inverse ? model.levels - 1 - stored : stored);
        chip.shine(level).forEach((value, plane) => (data[(plane * height + y) * width + x] = value));
      }
    }
    return { width, height, data };
  }

  #rowAt(y) {
    const { height, upward, rowOffset, lines, rowsInOrder, model } = this.bonding;
    const { chip } = this;
    const wired = rowsInOrder(chip) ? y : (y >> 1) + (y & 1) * (height / 2);
    const line = (chip.scansUpward === upward ? wired : height - 1 - wired) + chip.lines - lines;
    const [first, last] = chip.partialRows ?? [0, Infinity];
    if (line < first || line > last) return undefined;
    return (line + chip.startLine + chip.rowOffset - rowOffset + 2 * model.rows) % model.rows;
  }

  #pumps() {
    return ((this.chip.last.get(0x8d)?.[0] ?? 0) & 4) !== 0;
  }

  #hasVoltage() {
    if (this.bonding.isSuppliedByGpio && this.chip.last.get(0xb5)?.[0] !== 0x03) return false;
    return this.supplied && (!this.bonding.pump || this.#pumps());
  }

  #showsNoise() {
    const { width, height, left, step, model } = this.bonding;
    const start = Math.min(left, left + (width - 1) * step);
    return Array.from({ length: height }, (_, y) => this.#rowAt(y)).some((row) => {
      const at = row * model.segments + start;
      return row !== undefined && this.chip.written.subarray(at, at + (width - 1) * Math.abs(step) + 1).includes(0);
    });
  }

  #ran(opcode, parameters) {
    this.log.push(hex(opcode, ...parameters));
    if (opcode === 0xad && this.chip.on && this.bonding.model.name.startsWith("SH")) {
      this.fault("The DC-DC converter was set while the display was on");
    }
    if (opcode === 0xaf) {
      if (!this.#hasVoltage()) this.fault("Display-on came before the panel had its supply");
      if (Date.now() - this.#suppliedAt < SUPPLY_MS) this.fault("Display-on came too soon after VCC");
      if (this.#pumps() && !this.bonding.pump) this.fault("The charge pump runs beside an external VCC");
      if (this.#showsNoise()) this.fault("Display-on showed the noise in RAM");
      if (this.chip.tableIsWaiting) this.fault("The grey table was never enabled");
    }
    this.#observe();
  }

  #observe() {
    if (this.#wasOn && !this.chip.on) this.#darkenedAt = Date.now();
    if (this.#wasLit && !this.lit) this.blinks++;
    this.#wasOn = this.chip.on;
    this.#wasLit = this.lit;
  }
}

module.exports = { SimulatedPanel };
