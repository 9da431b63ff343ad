const hex = (...bytes) => bytes.map((byte) => byte.toString(16).toUpperCase().padStart(2, "0")).join(" ");

/** Parameter counts by opcode, from lists such as `{ 0: "A4-A7 E3", 1: "81" }`. */
function parameterCounts(lists) {
  const counts = new Map();
  for (const [count, list] of Object.entries(lists)) {
    for (const range of list.split(" ")) {
      const [first, last = first] = range.split("-").map((digits) => parseInt(digits, 16));
      for (let opcode = first; opcode <= last; opcode++) counts.set(opcode, Number(count));
    }
  }
  return counts;
}

/** The command decoder that all chips share. RAM is one number a pixel, by segment output and row. */
class Chip {
  constructor(model, events) {
    this.model = model;
    this.events = events;
    this.ram = Uint16Array.from({ length: model.segments * model.rows }, (_, at) => ((at * 37) >> 3) % model.levels);
    this.written = new Uint8Array(this.ram.length);
    this.reset();
  }

  reset() {
    this.partial = [];
    this.wasCut = false;
    this.last = new Map();
    this.on = false;
    this.locked = false;
    this.scrolling = false;
    this.inverse = false;
    this.fixedLevel = undefined;
    this.contrast = this.model.contrastAtReset;
    this.lines = this.model.rows;
    this.startLine = 0;
    this.rowOffset = 0;
    this.scansUpward = false;
  }

  /** Whatever completes or ends the command under way is the glitch's doing, so it is no fault. */
  cut() {
    this.wasCut = true;
  }

  fault(message) {
    if (!this.wasCut) this.events.fault(message);
  }

  take(isData, byte) {
    if (this.partial.length > 0 && isData !== this.model.parametersAreData) {
      this.fault(`${hex(this.partial[0])} did not get its parameters`);
      this.partial = [];
    }
    if (this.partial.length === 0) {
      if (isData) return this.takePixels(byte);
      this.endPixels();
      this.wasCut = false;
      if (!this.model.commands.has(byte)) return this.fault(`The ${this.model.name} has no command ${hex(byte)}`);
    }
    this.partial.push(byte);
    if (this.partial.length <= this.model.commands.get(this.partial[0])) return;
    const [opcode, ...parameters] = this.partial;
    this.partial = [];
    if (this.locked && opcode !== 0xfd) return;
    this.last.set(opcode, parameters);
    if (opcode === 0xfd) this.lock(parameters[0]);
    else if (opcode === 0xae || opcode === 0xaf) this.on = opcode === 0xaf;
    else if (opcode === 0x2e || opcode === 0x2f) this.scrolling = opcode === 0x2f;
    else if (opcode === this.model.contrastOpcode) this.contrast = parameters[0];
    else this.run(opcode, parameters);
    this.events.command(opcode, parameters);
  }

  lock(value) {
    this.locked = (value & 4) !== 0;
  }

  takePixels(byte) {
    if (this.locked) return;
    if (this.scrolling) this.fault("RAM was written while the chip scrolled");
    this.store(byte);
  }

  endPixels() {}

  /** How bright a level is, in each of the glass's colours. */
  shine(level) {
    return [(level * 255) / (this.model.levels - 1)];
  }

  put(segment, row, level) {
    const at = (row % this.model.rows) * this.model.segments + segment;
    this.ram[at] = level;
    this.written[at] = 1;
  }

  range([start, end], count) {
    if (start > end || end >= count) this.fault(`${hex(start, end)} is no window in RAM`);
    return { start: start % count, end: end % count, at: start % count };
  }

  /** Moves the pointer on inside its window. */
  step(isVertical) {
    for (const axis of isVertical ? [this.row, this.column] : [this.column, this.row]) {
      const wraps = axis.at >= axis.end;
      axis.at = wraps ? axis.start : axis.at + 1;
      if (!wraps) return;
    }
  }
}

module.exports = { Chip, hex, parameterCounts };
