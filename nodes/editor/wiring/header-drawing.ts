import { element, svg } from "../dom";
import { translate } from "../words";
import { type Pin, type Wire, header } from "./pi-header";

const PITCH = 29;
const LABEL_HEIGHT = 17;
const WIDTH = (header.length / 2) * PITCH;

const pinName = (pin: Pin): string => (typeof pin === "number" ? `GPIO ${pin}` : pin);

/** As on a Pi seen from above with the header at the top: pin 1 is at the lower left. */
function drawPin(pin: Pin, index: number, wires: Wire[]): SVGElement {
  const isUpper = index % 2 === 1;
  const x = (Math.floor(index / 2) + 0.5) * PITCH;
  const y = LABEL_HEIGHT + (isUpper ? 0.5 : 1.5) * PITCH;
  const signal = wires.find(({ position }) => position === index + 1)?.signal;
  const role = typeof pin === "number" ? "gpio" : pin.toLowerCase();
  return svg(
    "g",
    { class: signal ? `oled-pin oled-pin-${role}` : "oled-pin" },
    svg("title", {}, pinName(pin)),
    svg("rect", { x: x - 11, y: y - 11, width: 22, height: 22, rx: index === 0 ? 2 : 11 }),
    svg("text", { x, y }, String(index + 1)),
    svg("text", { x, y: y + (isUpper ? -1 : 1) * (PITCH / 2 + LABEL_HEIGHT / 2), class: "oled-signal" }, signal ?? ""),
  );
}

export function drawHeader(wires: Wire[]): Element[] {
  const drawing = svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${2 * (PITCH + LABEL_HEIGHT)}`, role: "img", "aria-label": translate("bus.header") },
    svg("rect", { class: "oled-socket", y: LABEL_HEIGHT, width: WIDTH, height: 2 * PITCH, rx: 4 }),
    ...header.map((pin, index) => drawPin(pin, index, wires)),
  );
  const list = wires.map(({ signal, position }) =>
    element(
      "li",
      "",
      element("b", "", signal),
      translate("bus.wire", { position, pin: pinName(header[position - 1]) }),
    ),
  );
  return [element("figcaption", "oled-note", translate("bus.header")), drawing, element("ul", "", ...list)];
}
