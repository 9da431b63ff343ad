import { HardwareError } from "../values/errors";
import { errorCode, explainGpio } from "./faults";
import { type GpioChip, LAST_HEADER_LINE, findChip, isPiHeader } from "./gpio-chip";
import { host } from "./host";

/** Lines that this process holds. The kernel knows them all by one name, so only this list can tell them apart. */
export interface Claim {
  readonly chip: GpioChip;
  readonly pins: readonly number[];
  /** The property that named the lines. */
  readonly use: string;
  /** Completes "GPIO 5 is ...". */
  readonly holder: string;
}

const claims = new Set<Claim>();

export function claimOn({ path }: GpioChip, pin: number): Claim | undefined {
  return [...claims].find(({ chip, pins }) => chip.path === path && pins.includes(pin));
}

/** The chip that `gpioChip` names, if it has these pins. Throws a HardwareError. */
export function chipWith(gpioChip: string, pins: readonly number[], use: string): GpioChip {
  const chip = findChip(gpioChip);
  for (const pin of pins) {
    if (pin >= chip.lines) {
      throw new HardwareError(
        "no-device",
        `${chip.path} has no GPIO ${pin} for ${use}. Use 0 to ${chip.lines - 1}, or check gpioChip.`,
      );
    }
    if (pin > LAST_HEADER_LINE && gpioChip === "" && isPiHeader(chip)) {
      const cure = `Use the GPIO number, 0 to ${LAST_HEADER_LINE}, not the header pin's. On a Compute Module, set gpioChip.`;
      throw new HardwareError("no-device", `GPIO ${pin} (${use}) is not on a Pi's header. ${cure}`);
    }
  }
  return chip;
}

export function alreadyInUse(pin: number, use: string, holder: string): HardwareError {
  return new HardwareError("pin-busy", `GPIO ${pin} (${use}) is already in use as ${holder}. Use another pin.`);
}

function heldElsewhere({ chip, pins, use }: Claim, cause: unknown): HardwareError {
  const holders = pins.map((pin) => ({ pin, holder: host.gpio().lineHolder(chip.path, pin) }));
  const { pin, holder } = holders.find((line) => line.holder !== "") ?? holders[0];
  const by = holder === "" || holder === "?" ? "another program or a kernel driver" : `"${holder}"`;
  return new HardwareError("pin-busy", `GPIO ${pin} (${use}) is held by ${by}. Free it, or use another pin.`, {
    cause,
  });
}

/** Lists the claim once `request` has got its lines from the kernel. Throws a HardwareError that names any holder. */
export function stake<Request>(claim: Claim, request: () => Request): Request {
  for (const pin of claim.pins) {
    const other = claimOn(claim.chip, pin);
    if (other) throw alreadyInUse(pin, claim.use, other.holder);
  }
  try {
    const granted = request();
    claims.add(claim);
    return granted;
  } catch (cause) {
    throw errorCode(cause) === "EBUSY" ? heldElsewhere(claim, cause) : explainGpio(claim.chip.path, cause);
  }
}

export function withdraw(claim: Claim): void {
  claims.delete(claim);
}
