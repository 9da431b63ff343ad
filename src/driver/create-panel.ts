import { i2cTransport } from "../bus/i2c";
import { ParallelTransport } from "../bus/parallel";
import { SpiTransport } from "../bus/spi";
import type { Transport } from "../bus/transport";
import { virtualTransport } from "../bus/virtual";
import type { Wiring } from "../bus/wiring";
import type { Module } from "../modules/module";
import { listOr, refusal } from "../values/errors";
import { Driver } from "./driver";
import type { Panel } from "./panel";
import { ResetLine } from "./reset-line";
import { Supply } from "./supply";

function transportFor({ controller }: Module, wiring: Wiring): Transport {
  if (wiring.interface === "i2c") return i2cTransport(wiring);
  return "spiBus" in wiring ? new SpiTransport(wiring, controller) : new ParallelTransport(wiring);
}

/** A panel with no power pins on any transport, such as an `i2cTransport` over a stand-in for the bus. */
export function createPanelOn(module: Module, transport: Transport): Panel {
  return new Driver(module, transport);
}

/**
 * Without wiring, the panel is virtual. `onNeedsShow` is called when a neighbour's reset pulse has wiped it.
 * Throws an InputError for an interface that the module lacks.
 */
export function createPanel(module: Module, wiring: Wiring | undefined, onNeedsShow: () => void): Panel {
  if (!wiring) return createPanelOn(module, virtualTransport());
  if (!module.controller.interfaces.includes(wiring.interface)) {
    throw refusal(
      "interface",
      wiring.interface,
      `one that the ${module.controller.label} has: ${listOr(module.controller.interfaces)}`,
    );
  }
  const { gpioChip, resetPin, vccPin } = wiring;
  const reset = resetPin === undefined ? undefined : new ResetLine(gpioChip, resetPin);
  const supply = vccPin === undefined ? undefined : new Supply(gpioChip, vccPin);
  return new Driver(module, transportFor(module, wiring), { reset, supply }, onNeedsShow);
}
