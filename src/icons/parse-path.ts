import type { Segment } from "../fonts/outline";

type Point = readonly [x: number, y: number];

const ARGUMENTS_OF: Record<string, number> = { M: 2, L: 2, H: 1, V: 1, C: 6, S: 4, Q: 4, T: 2, A: 7, Z: 0 };
const NUMBER = /-?(?:\d+\.?\d*|\.\d+)/g;
/** A parabola follows an eighth of a circle to within a third of a percent of its radius. */
const WIDEST_ARC_PIECE = Math.PI / 4;

/** Each command with one set of arguments. Further sets repeat a command, and after a move they are lines. */
function* commandsOf(path: string): Generator<[letter: string, args: number[]]> {
  for (const [, letter, text] of path.matchAll(/([a-z])([^a-z]*)/gi)) {
    const numbers = (text.match(NUMBER) ?? []).map(Number);
    const count = ARGUMENTS_OF[letter.toUpperCase()];
    yield [letter, numbers.slice(0, count)];
    const repeated = letter.replace("M", "L").replace("m", "l");
    for (let at = count; count > 0 && at < numbers.length; at += count) yield [repeated, numbers.slice(at, at + count)];
  }
}

/** Works in the space where the ellipse is a unit circle. */
function arcPieces(from: Point, to: Point, [radiusX, radiusY, degrees, isLarge, sweeps]: number[]): Segment[] {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const [halfX, halfY] = [(from[0] - to[0]) / 2, (from[1] - to[1]) / 2];
  const [startX, startY] = [(cos * halfX + sin * halfY) / radiusX, (cos * halfY - sin * halfX) / radiusY];
  const halfChord = Math.hypot(startX, startY);
  if (halfChord === 0 || !Number.isFinite(halfChord)) return [{ command: "lineTo", args: to }];

  // An ellipse too small to reach both ends grows until it does.
  const radius = Math.max(1, halfChord);
  const offset = (Math.sqrt(radius ** 2 - halfChord ** 2) / halfChord) * (isLarge === sweeps ? -1 : 1);
  const [centreX, centreY] = [offset * startY, -offset * startX];
  const start = Math.atan2(startY - centreY, startX - centreX);
  const shortWay = 2 * Math.asin(halfChord / radius);
  const angle = (isLarge ? 2 * Math.PI - shortWay : shortWay) * (sweeps ? 1 : -1);
  const pieces = Math.ceil(Math.abs(angle) / WIDEST_ARC_PIECE);
  const step = angle / pieces;
  const pointAt = (steps: number, distance: number): Point => {
    const x = (centreX + distance * Math.cos(start + steps * step)) * radiusX;
    const y = (centreY + distance * Math.sin(start + steps * step)) * radiusY;
    return [to[0] + halfX + cos * x - sin * y, to[1] + halfY + sin * x + cos * y];
  };
  return Array.from({ length: pieces }, (_, piece) => ({
    command: "quadraticCurveTo",
    args: [...pointAt(piece + 0.5, radius / Math.cos(step / 2)), ...pointAt(piece + 1, radius)],
  }));
}

/** SVG path data as the collection writes it: with no exponents, and with a separator after each flag of an arc. */
export function parsePath(path: string): Segment[] {
  const segments: Segment[] = [];
  let [start, pen]: Point[] = [
    [0, 0],
    [0, 0],
  ];
  let lastKind = "";

  /** A smooth curve's first control point mirrors the last one of the curve before, if that is of the same degree. */
  function mirroredControl(kinds: RegExp): Point {
    if (!kinds.test(lastKind)) return pen;
    const [x, y] = segments[segments.length - 1].args.slice(-4);
    return [2 * pen[0] - x, 2 * pen[1] - y];
  }

  function segmentsFor(kind: string, args: number[], origin: Point): Segment[] {
    const points = (numbers = args): number[] => numbers.map((value, at) => value + origin[at % 2]);
    switch (kind) {
      case "M":
        return [{ command: "moveTo", args: points() }];
      case "L":
        return [{ command: "lineTo", args: points() }];
      case "H":
        return [{ command: "lineTo", args: [origin[0] + args[0], pen[1]] }];
      case "V":
        return [{ command: "lineTo", args: [pen[0], origin[1] + args[0]] }];
      case "C":
        return [{ command: "bezierCurveTo", args: points() }];
      case "S":
        return [{ command: "bezierCurveTo", args: [...mirroredControl(/[CS]/), ...points()] }];
      case "Q":
        return [{ command: "quadraticCurveTo", args: points() }];
      case "T":
        return [{ command: "quadraticCurveTo", args: [...mirroredControl(/[QT]/), ...points()] }];
      case "A":
        return arcPieces(pen, [origin[0] + args[5], origin[1] + args[6]], args);
      default:
        return [{ command: "lineTo", args: start }];
    }
  }

  for (const [letter, args] of commandsOf(path)) {
    const kind = letter.toUpperCase();
    segments.push(...segmentsFor(kind, args, letter === kind ? [0, 0] : pen));
    const [x, y] = segments[segments.length - 1].args.slice(-2);
    pen = [x, y];
    if (kind === "M") start = pen;
    lastKind = kind;
  }
  return segments;
}
