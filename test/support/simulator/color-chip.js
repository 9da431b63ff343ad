const { hex } = require("./chip");
const { GreyChip } = require("./grey-chip");

/** SSD1331 and SSD1351: the windows of the grey chips, with two bytes to a pixel. `contrasts` are those of A, B and C. */
class ColorChip extends GreyChip {
  reset() {
    super.reset();
    this.remap = this.model.remapAtReset;
    this.contrasts = [...this.model.contrastsAtReset];
    this.firstByte = undefined;
  }

  run(opcode, parameters) {
    if (opcode === 0xc1) this.contrasts = parameters;
    else if (opcode >= 0x81 && opcode <= 0x83) this.contrasts[opcode - 0x81] = parameters[0];
    else super.run(opcode, parameters);
    this.contrast = Math.max(...this.contrasts);
  }

  endPixels() {
    if (this.firstByte !== undefined) this.fault("Pixel data ended in the middle of a pixel");
    this.firstByte = undefined;
  }

  store(byte) {
    if (!this.model.depthsOf65k.includes(this.remap >> 6)) this.fault("The chip is not set to 65k colours");
    if (this.firstByte === undefined) return void (this.firstByte = byte);
    const { at } = this.column;
    this.put(this.remap & 2 ? this.model.segments - 1 - at : at, this.row.at, (this.firstByte << 8) | byte);
    this.firstByte = undefined;
    this.step((this.remap & 1) !== 0);
  }

  shine(level) {
    const [first, green, last] = [level >> 11, (level >> 5) & 63, level & 31];
    const colors = [(first << 3) | (first >> 2), (green << 2) | (green >> 4), (last << 3) | (last >> 2)];
    return (this.remap & 4) === this.model.orderOfRedFirst ? colors : colors.reverse();
  }
}

const GUARDED = [0xa2, 0xb1, 0xb3, 0xbb, 0xbe, 0xc1];

/** Pixels need Write RAM first, and some settings a lock of their own opened. */
class Ssd1351 extends ColorChip {
  reset() {
    super.reset();
    this.rowOffset = 0x60;
    this.isWriting = false;
    this.isGuarded = true;
  }

  lock(value) {
    if (value === 0xb0 || value === 0xb1) this.isGuarded = value === 0xb0;
    else super.lock(value);
  }

  endPixels() {
    super.endPixels();
    this.isWriting = false;
  }

  run(opcode, parameters) {
    if (this.isGuarded && GUARDED.includes(opcode)) this.fault(`${hex(opcode)} is ignored until FD B1`);
    else if (opcode === 0x5c) this.isWriting = true;
    else if (opcode === 0x9e || opcode === 0x9f) this.scrolling = opcode === 0x9f;
    else super.run(opcode, parameters);
  }

  store(byte) {
    if (this.isWriting) super.store(byte);
    else this.fault("Pixel data came without Write RAM");
  }
}

module.exports = { ColorChip, Ssd1351 };
