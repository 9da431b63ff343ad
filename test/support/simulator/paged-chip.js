const { Chip } = require("./chip");

const [HORIZONTAL, VERTICAL, PAGE] = [0, 1, 2];

/** SSD1305, SSD1306, SSD1309, SSD1315, SH1106 and SH1107. */
class PagedChip extends Chip {
  reset() {
    super.reset();
    this.addressing = PAGE;
    this.segmentsReversed = false;
    this.column = this.range([0, this.model.segments - 1], this.model.segments);
    this.row = this.range([0, this.model.rows / 8 - 1], this.model.rows / 8);
    this.pageStart = 0;
    this.modifying = false;
  }

  run(opcode, parameters) {
    if (opcode <= 0x22 || opcode >> 4 === 0xb) return this.address(opcode, parameters);
    if (opcode >> 6 === 1) this.startLine = opcode & 0x3f;
    else if (opcode === 0xa0 || opcode === 0xa1) this.segmentsReversed = opcode === 0xa1;
    else if (opcode === 0xa4 || opcode === 0xa5) this.fixedLevel = opcode === 0xa5 ? this.model.levels - 1 : undefined;
    else if (opcode === 0xa6 || opcode === 0xa7) this.inverse = opcode === 0xa7;
    else if (opcode === 0xa8) this.lines = (parameters[0] % this.model.rows) + 1;
    else if (opcode === 0xc0 || opcode === 0xc8) this.scansUpward = opcode === 0xc8;
    else if (opcode === 0xd3) this.rowOffset = parameters[0];
    else if (opcode === 0xe0 || opcode === 0xee) this.modifying = opcode === 0xe0;
  }

  address(opcode, parameters) {
    if (opcode >= 0x20 && opcode <= 0x21 && parameters.length === 0) {
      this.addressing = opcode === 0x20 ? PAGE : VERTICAL;
    } else if (opcode === 0x20) {
      this.addressing = parameters[0] & 3;
      if (this.addressing > PAGE) this.fault("There is no addressing mode 3");
    } else if (opcode === 0x21 || opcode === 0x22) {
      if (this.addressing === PAGE) this.fault("A window was set in page mode");
      if (opcode === 0x21) this.column = this.range(parameters, this.model.segments);
      else this.row = this.range(parameters, 8);
    } else {
      if (this.addressing === HORIZONTAL) this.fault("A page-mode position was set in another mode");
      if (opcode >= 0xb0) this.row.at = opcode & 0x0f;
      else this.setColumnNibble(opcode);
    }
  }

  /** The datasheets speak of a start register, which is not the pointer. A driver must work either way. */
  setColumnNibble(opcode) {
    const merge = (column) => (opcode < 0x10 ? (column & 0xf0) | opcode : (column & 0x0f) | ((opcode & 0x0f) << 4));
    this.pageStart = merge(this.pageStart);
    this.column.at = merge(this.column.at);
    this.columnIsMoot = this.pageStart !== this.column.at;
  }

  store(byte) {
    const { column, model } = this;
    if (this.modifying) this.fault("RAM was written in read-modify-write mode");
    if (this.addressing === PAGE && this.columnIsMoot)
      this.fault("The column depends on how the chip joins its nibbles");
    if (column.at >= model.segments) return this.fault("The column is outside RAM");
    const segment = this.segmentsReversed ? model.segments - 1 - column.at : column.at;
    for (let bit = 0; bit < 8; bit++) this.put(segment, this.row.at * 8 + bit, (byte >> bit) & 1);
    if (this.addressing !== PAGE) this.step(this.addressing === VERTICAL);
    else column.at = column.at === column.end ? this.pageStart : column.at + 1;
  }
}

/** A byte is two pixels of a row, and the pointer runs on into the next row. */
class Sh1122 extends PagedChip {
  run(opcode, parameters) {
    if (opcode === 0xb0) this.row.at = parameters[0] & 0x3f;
    else super.run(opcode, parameters);
  }

  store(byte) {
    const { column, row } = this;
    if (this.modifying) this.fault("RAM was written in read-modify-write mode");
    if (this.columnIsMoot) this.fault("The column depends on how the chip joins its nibbles");
    [byte >> 4, byte & 15].forEach((level, nth) => {
      const x = 2 * column.at + nth;
      this.put(this.segmentsReversed ? 255 - x : x, row.at, level);
    });
    column.at = (column.at + 1) % 128;
    if (column.at === 0) row.at = (row.at + 1) % 64;
  }
}

module.exports = { PagedChip, Sh1122 };
