import { element, svg } from "../dom";
import { translate } from "../words";
import { type Pin, type Wire, header } from "./pi-header";

const PITCH = 29;
const LABEL_HEIGHT = 17;
const WIDTH = (header.length / 2) * PITCH;

const pinName = (pin: Pin): string => (typeof pin === "number" ? `GPIO ${pin}` : pin);

/** Counted as a finger finds it. The header's own numbers, 1 to 40, get typed where a GPIO number is meant. */
function placeOf(position: number): { isOuter: boolean; place: number } {
  return { isOuter: position % 2 === 0, place: Math.ceil(position / 2) };
}

/** As on a Pi seen from above with the header at the top. */
function drawPin(pin: Pin, position: number, wires: Wire[]): SVGElement {
  const { isOuter, place } = placeOf(position);
  const x = (place - 0.5) * PITCH;
  const y = LABEL_HEIGHT + (isOuter ? 0.5 : 1.5) * PITCH;
  const signal = wires.find((wire) => wire.position === position)?.signal;
  const role = typeof pin === "number" ? "gpio" : pin.toLowerCase();
  return svg(
    "g",
    { class: signal ? `oled-pin oled-pin-${role}` : "oled-pin" },
    svg("title", {}, pinName(pin)),
    svg("rect", { x: x - 12, y: y - 12, width: 24, height: 24, rx: position === 1 ? 2 : 12 }),
    svg("text", { x, y, class: typeof pin === "number" ? "" : "oled-supply" }, String(pin)),
    svg("text", { x, y: y + (isOuter ? -1 : 1) * (PITCH / 2 + LABEL_HEIGHT / 2), class: "oled-signal" }, signal ?? ""),
  );
}

function listWire({ signal, position }: Wire): HTMLElement {
  const { isOuter, place } = placeOf(position);
  const where = element("small", "", translate(`bus.row.${isOuter ? "outer" : "inner"}`, { place }));
  return element("li", "", element("b", "", signal), element("span", "", pinName(header[position - 1])), where);
}

export function drawHeader(wires: Wire[]): Element[] {
  const drawing = svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${2 * (PITCH + LABEL_HEIGHT)}`, role: "img", "aria-label": translate("bus.header") },
    svg("rect", { class: "oled-socket", y: LABEL_HEIGHT, width: WIDTH, height: 2 * PITCH, rx: 4 }),
    ...header.map((pin, index) => drawPin(pin, index + 1, wires)),
  );
  const caption = element("figcaption", "oled-note", translate("bus.header"));
  return [caption, drawing, element("ul", "", ...wires.map(listWire))];
}
