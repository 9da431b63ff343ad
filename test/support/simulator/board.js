const { SimulatedPanel } = require("./simulated-panel");

function systemError(code) {
  return Object.assign(new Error(code), { code });
}

/** A panel on the board, with the ways in which its wires can fail. */
class WiredPanel extends SimulatedPanel {
  /** Writes that reached it. */
  writes = 0;
  /** Reads of its status byte, which `writes` and `bytes` leave out. */
  reads = 0;
  /** What a read gives, from what the chip would say. Undefined: no answer. */
  statusOnWire = (status) => status;
  /** While this is a promise, writes to the panel wait for it. */
  stuck = undefined;
  #bytesUntilCut = Infinity;
  #cutCode;

  constructor(moduleId, wiring) {
    super(moduleId, { hasVccPin: wiring.vccPin !== undefined });
    this.wiring = wiring;
  }

  /** The write that is under way after this many more bytes breaks off there, and fails. */
  cutAfter(bytes, code = "EIO") {
    this.#cutCode = code;
    this.#bytesUntilCut = bytes;
  }

  /** Writes hang until the returned function is called. */
  hang() {
    let free;
    this.stuck = new Promise((resolve) => (free = resolve));
    return () => {
      this.stuck = undefined;
      free();
    };
  }

  /** Hands each byte of one write to `deliver`. */
  receive(bytes, deliver) {
    this.writes++;
    for (const byte of bytes) {
      if (this.#bytesUntilCut-- <= 0) {
        this.#bytesUntilCut = Infinity;
        this.cut();
        throw systemError(this.#cutCode);
      }
      this.bytes++;
      deliver(byte);
    }
  }
}

/** The wires between the kernel's devices and the panels. Its methods throw as the kernel would. */
class Board {
  panels = [];
  levels = new Map();
  spiBufferSize = 4096;
  longestI2cWrite = 8192;
  i2cHz = 400_000;
  #selectedDevice = new Map();

  attach(moduleId, wiring) {
    const panel = new WiredPanel(moduleId, wiring);
    this.panels.push(panel);
    return panel;
  }

  onI2c(bus, address) {
    return this.panels.find(({ wiring }) => wiring.i2cBus === bus && wiring.address === address);
  }

  onSpi(bus, device) {
    const isSelected = ({ csPin, spiDevice }) =>
      csPin === undefined ? spiDevice === device : this.levels.get(csPin) === 0;
    return this.panels.filter(({ wiring }) => wiring.spiBus === bus && isSelected(wiring));
  }

  writeI2c(bus, address, bytes) {
    const panel = this.onI2c(bus, address);
    if (!panel?.plugged || panel.inReset) throw systemError("EREMOTEIO");
    let control;
    panel.bytes++;
    // The kernel gives up after a second, and a byte is nine clocks.
    const inTime = Math.floor(this.i2cHz / 9);
    if (bytes.length > inTime) panel.cutAfter(inTime, "ETIMEDOUT");
    panel.receive(bytes, (byte) => {
      if (control === undefined) {
        if (byte & 0x3f) panel.fault(`${byte} is no control byte`);
        control = byte;
        return;
      }
      panel.take((control & 0x40) !== 0, byte);
      if (control & 0x80) control = undefined;
    });
  }

  readI2c(bus, address, control) {
    const panel = this.onI2c(bus, address);
    if (!panel?.plugged || panel.inReset) throw systemError("EREMOTEIO");
    if (control !== 0) panel.fault("RAM was read, which moves the pointer");
    panel.reads++;
    const status = panel.statusOnWire(panel.status);
    if (status === undefined) throw systemError("EREMOTEIO");
    return status;
  }

  transferSpi(bus, device, bytes, { speedHz, mode, staySelected }) {
    if (Math.ceil(bytes.length / 128) * 128 > this.spiBufferSize) throw systemError("EMSGSIZE");
    if (this.#selectedDevice.get(bus) !== device) this.#raiseChipEnable(bus);
    this.#selectedDevice.set(bus, device);
    for (const panel of this.onSpi(bus, device)) {
      panel.speedHz = speedHz;
      if (speedHz > panel.bonding.model.maxSpiHz) panel.fault(`The clock of ${speedHz} Hz is too fast`);
      if (mode !== 0) panel.fault(`SPI mode ${mode}`);
      const isData = this.levels.get(panel.wiring.dcPin) === 1;
      panel.receive(bytes, (byte) =>
        panel.wiring.interface === "spi3" ? panel.shiftIn(byte) : panel.take(isData, byte),
      );
    }
    if (!staySelected) this.#raiseChipEnable(bus);
  }

  /** Latches bytes into the panels whose data and strobe lines are `lines`. */
  strobe(lines, idleLevel, bytes) {
    for (const panel of this.panels.filter(({ wiring }) => wiring.strobePin === lines[8])) {
      const { dataPins, csPin, dcPin } = panel.wiring;
      if (csPin !== undefined && this.levels.get(csPin) !== 0) continue;
      if (idleLevel !== (panel.wiring.interface === "8080" ? 1 : 0)) panel.fault("The strobe rests at the wrong level");
      if (dataPins.some((pin, bit) => pin !== lines[bit])) panel.fault("The data lines are crossed");
      const isData = this.levels.get(dcPin) === 1;
      panel.receive(bytes, (byte) => panel.take(isData, byte));
    }
  }

  drive(line, level) {
    if (this.levels.get(line) === level) return;
    this.levels.set(line, level);
    for (const panel of this.panels) {
      const { resetPin, vccPin, csPin, spiBus } = panel.wiring;
      if (line === resetPin) panel.setReset(level);
      if (line === vccPin) panel.setSupply(level);
      if (line === csPin && level === 1 && spiBus !== undefined) panel.deselect();
    }
  }

  #raiseChipEnable(bus) {
    const device = this.#selectedDevice.get(bus);
    this.#selectedDevice.delete(bus);
    for (const panel of this.onSpi(bus, device)) if (panel.wiring.csPin === undefined) panel.deselect();
  }
}

module.exports = { Board, systemError };
