const { Chip } = require("./chip");

/** SSD1325, SSD1327, SSD1329 and SSD1362: a column is one byte. */
class GreyChip extends Chip {
  reset() {
    super.reset();
    this.remap = 0;
    this.column = this.range([0, this.model.columns - 1], this.model.columns);
    this.row = this.range([0, this.model.rows - 1], this.model.rows);
  }

  run(opcode, parameters) {
    const { model } = this;
    if (opcode === 0x15) this.column = this.range(parameters, model.columns);
    else if (opcode === 0x75) this.row = this.range(parameters, model.rows);
    else if (opcode === 0xa1) this.startLine = parameters[0];
    else if (opcode === 0xa2) this.rowOffset = parameters[0];
    else if (opcode === model.multiplexOpcode) this.lines = (parameters[0] & (model.rows > 64 ? 0x7f : 0x3f)) + 1;
    else if (opcode === 0xa0) {
      this.remap = parameters[0];
      this.scansUpward = (this.remap & 0x10) !== 0;
    } else if (opcode >= 0xa4 && opcode <= 0xa7) {
      this.inverse = opcode === 0xa7;
      this.fixedLevel = opcode === 0xa5 ? model.levels - 1 : opcode === model.allOffOpcode ? 0 : undefined;
    } else if (opcode === 0xb8 && parameters.length >= 15) {
      if (parameters.some((width, at) => width <= parameters[at - 1])) this.fault("The grey table does not rise");
    }
  }

  store(byte) {
    const [low, high] = [2 * this.column.at, this.model.segments - 1 - 2 * this.column.at];
    const segments = [
      [low + 1, low],
      [high, high - 1],
      [low, low + 1],
      [high - 1, high],
    ][this.remap & 3];
    if (this.remap & this.model.sidesBit) segments.reverse();
    this.put(segments[0], this.row.at, byte >> 4);
    this.put(segments[1], this.row.at, byte & 15);
    this.step((this.remap & 4) !== 0);
  }
}

/** A column is two bytes, pixels need Write RAM first, and a grey table needs enabling. */
class Ssd1322 extends GreyChip {
  reset() {
    super.reset();
    this.isWriting = false;
    this.firstByte = undefined;
    this.tableIsWaiting = false;
    this.partialRows = undefined;
  }

  endPixels() {
    if (this.firstByte !== undefined) this.fault("Pixel data ended in the middle of a column");
    this.firstByte = undefined;
    this.isWriting = false;
  }

  run(opcode, parameters) {
    if (opcode === 0x5c) this.isWriting = true;
    else if (opcode === 0xa8) this.partialRows = parameters;
    else if (opcode === 0xa9) this.partialRows = undefined;
    else if ([0xb8, 0xb9, 0x00].includes(opcode)) this.tableIsWaiting = opcode === 0xb8;
    super.run(opcode, parameters);
  }

  store(byte) {
    if (!this.isWriting) return this.fault("Pixel data came without Write RAM");
    if (this.firstByte === undefined) return void (this.firstByte = byte);
    const word = (this.firstByte << 8) | byte;
    this.firstByte = undefined;
    for (let nibble = 0; nibble < 4; nibble++) {
      const position = 4 * this.column.at + (this.remap & 4 ? nibble : 3 - nibble);
      this.put(this.remap & 2 ? 479 - position : position, this.row.at, (word >> (12 - 4 * nibble)) & 15);
    }
    this.step((this.remap & 1) !== 0);
  }
}

module.exports = { GreyChip, Ssd1322 };
