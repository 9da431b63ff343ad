// Screens to start from. Each fits itself to the panel. An item's `sample` shows in the designer until a message has come.
import { type Rect, inset, intersection, isEmpty, whole } from "../graphics/geometry";
import type { Canvas } from "../scene/placement";
import type { RawSettings } from "../values/settings";
import { PALETTE } from "../widgets/parts/palette";
import { REST, type Zones, band, columns, rows, zonesOf } from "./zones";

export type Word = "temperature" | "humidity" | "battery" | "today" | "wifi" | "guest" | "alert";

interface Kit extends Zones {
  readonly word: (key: Word) => string;
  /** A colour where the panel has colour. */
  readonly tint: (name: keyof typeof PALETTE) => RawSettings;
  /** For what should step back, where the panel has shades. */
  readonly faint: RawSettings;
  readonly hasGap: boolean;
}

const fixed = (property: string): RawSettings => ({ propertyType: "str", property });
const bound = (field: string, sample: unknown): RawSettings => ({
  property: field ? `payload.${field}` : "payload",
  sample,
});
const text = (rect: Rect, size: number | "fit", ...more: RawSettings[]): RawSettings =>
  Object.assign(
    { type: "text", ...rect, size, valign: "middle", overflow: size === "fit" ? "clip" : "ellipsis" },
    ...more,
  ) as RawSettings;
const icon = (rect: Rect, name: string, more: RawSettings = {}): RawSettings => ({
  type: "image",
  ...rect,
  ...fixed(`mdi:${name}`),
  fit: "contain",
  ...more,
});
const clock = (dateFormat: string): RawSettings => ({ propertyType: "date", dateFormat });
const [CENTRE, RIGHT, BOLD] = [{ align: "center" }, { align: "right" }, { font: "bold" }];

const wave = (middle: number, swing: number, count: number): number[] =>
  Array.from({ length: count }, (_, at) =>
    Number((middle + swing * (Math.sin((9 * at) / count) + Math.sin((23 * at) / count) / 3)).toFixed(1)),
  );
const TEMPERATURE = { ...bound("temperature", 21.5), unit: "°C", decimals: 1 };
const trend = (rect: Rect, more: RawSettings): RawSettings => ({
  type: "chart",
  ...rect,
  ...bound("temperature", wave(21, 2, 48)),
  style: "area",
  points: 48,
  ...more,
});

/** An icon and a name along the head. */
function heading({ head, small, faint }: Kit, name: string, words: string, color: RawSettings): RawSettings[] {
  const [left, right] = columns(head, [small - 1, REST]);
  return [icon(band(left, small - 1), name, color), text(right, small, fixed(words), faint)];
}

const DESIGNS = {
  bigValue: (kit) => [
    ...heading(kit, "thermometer", kit.word("temperature"), kit.tint("orange")),
    text(kit.body, "fit", TEMPERATURE, BOLD, CENTRE),
  ],

  trend(kit) {
    const { body, shape, tint } = kit;
    const isSideBySide = shape === "strip" || shape === "wide";
    const [value, chart] = isSideBySide ? columns(body, [REST, REST], 6) : rows(body, [REST, REST]);
    return [
      ...heading(kit, "thermometer", kit.word("temperature"), tint("orange")),
      text(value, "fit", TEMPERATURE, BOLD, isSideBySide ? {} : CENTRE),
      trend(chart, tint("orange")),
    ];
  },

  gauges({ all, head, body, shape, hasGap, word, tint, faint }) {
    const gauges = [
      { field: "temperature", icon: "thermometer", sample: 21.5, label: "{{value}}°", max: 40, color: tint("orange") },
      { field: "humidity", icon: "water-percent", sample: 48, label: "{{value}}%", max: 100, color: tint("blue") },
      { field: "battery", icon: "battery", sample: 86, label: "{{value}}%", max: 100, color: tint("green") },
    ] as const;
    const thirds = (rect: Rect): Rect[] =>
      shape === "tall" ? rows(rect, [REST, REST, REST], 3) : columns(rect, [REST, REST, REST]);
    return gauges.flatMap(({ field, sample, label, max, color, icon: name }, at) => {
      const cell = thirds(all)[at];
      const [caption, dial] =
        shape === "tall" ? columns(cell, [REST, { share: 3 }]) : [thirds(head)[at], thirds(body)[at]];
      const title =
        shape === "wide"
          ? text(caption, 12, fixed(word(field)), CENTRE, faint)
          : icon(band(caption, shape === "strip" ? 9 : hasGap ? 15 : 16), name, color);
      return [
        title,
        { type: "bar", ...dial, ...bound(field, sample), style: "gauge", label, decimals: 0, max, ...color },
      ];
    });
  },

  clock: ({ head, body, small, shape, all, tint }) => [
    text(
      head,
      small,
      clock(shape === "wide" ? "dddd D MMMM" : all.width < 96 ? "D MMM" : "ddd D MMM"),
      CENTRE,
      tint("blue"),
    ),
    text(body, "fit", clock("HH:mm"), BOLD, CENTRE),
  ],

  weather({ all, head, body, shape, tint }) {
    const [drop, level] = columns(band(head, 9), [9, REST]);
    const [main, chart] =
      shape === "wide"
        ? columns(body, [{ share: 3 }, { share: 2 }], 8)
        : shape === "strip"
          ? columns(body, [{ share: 3 }, REST])
          : rows(body, [{ share: 3 }, { share: 2 }]);
    const [sky, value] = columns(main, [Math.min(main.height, all.width >> 2), REST]);
    return [
      icon(drop, "water-percent", tint("blue")),
      { type: "bar", ...level, ...bound("humidity", 48), label: "{{value}}%", decimals: 0, ...tint("blue") },
      icon(sky, "weather-partly-cloudy", tint("yellow")),
      text(value, "fit", TEMPERATURE, BOLD, CENTRE),
      trend(chart, tint("orange")),
    ];
  },

  nowPlaying({ head, body, small, shape, tint, faint }) {
    const [note, artist] = columns(head, [small - 1, REST]);
    const [title, progress] = rows(body, [REST, shape === "strip" ? 5 : 7], shape === "strip" ? 1 : 3);
    return [
      icon(band(note, small - 1), "music", tint("pink")),
      text(artist, small, bound("artist", "Claude Debussy"), faint),
      text(title, shape === "strip" ? 14 : shape === "wide" ? 28 : 20, bound("title", "Clair de lune"), BOLD, {
        overflow: shape === "tall" ? "wrap" : "scroll",
      }),
      { type: "bar", ...progress, ...bound("progress", 35), ...tint("pink") },
    ];
  },

  piStatus({ all, head, body, small, shape, tint }) {
    const [host, time] = columns(head, [REST, 3 * small - 4]);
    const percent = (key: string): RawSettings => ({ key, unit: "%", decimals: 0, min: 0, max: 100 });
    const more =
      shape === "strip"
        ? []
        : [{ key: "temperature", label: all.width < 128 ? "Temp" : "", unit: "°C", decimals: 1 }, { key: "ip" }];
    const sample = { ip: "192.168.1.20", cpu: 34, temperature: 48.3, memory: 61 };
    return [
      text(host, small, bound("host", "raspberrypi"), tint("blue")),
      text(time, small, clock("HH:mm"), RIGHT),
      { type: "readings", ...body, ...bound("", sample), rows: [percent("cpu"), percent("memory"), ...more] },
    ];
  },

  energy({ head, body, small, shape, word, tint, faint }) {
    const [flash, today] = columns(head, [small - 1, REST]);
    const isSideBySide = shape === "strip" || shape === "wide";
    const [value, chart] = isSideBySide ? columns(body, [REST, REST], 6) : rows(body, [REST, REST]);
    return [
      icon(band(flash, small - 1), "flash", tint("yellow")),
      text(today, small, bound("today", 7.4), { template: `${word("today")} {{value}} kWh`, decimals: 1 }, faint),
      text(value, "fit", bound("power", 1250), { unit: "W", decimals: 0 }, BOLD, isSideBySide ? {} : CENTRE),
      {
        type: "chart",
        ...chart,
        ...bound("power", wave(900, 550, 16)),
        style: "columns",
        points: 16,
        ...tint("yellow"),
      },
    ];
  },

  alert({ all, body, shape, hasGap, word, tint }) {
    const frame = hasGap ? body : all;
    const room = inset(frame, shape === "strip" ? 3 : 5);
    const [sign, words] =
      shape === "tall"
        ? rows(room, [{ share: 2 }, { share: 3 }], 3)
        : columns(room, [Math.min(room.height, room.width / 3) | 0, REST], 4);
    return [
      { type: "shape", ...frame, radius: 5, ...tint("red") },
      icon(sign, "alert", { blink: true, ...tint("red") }),
      text(band(words, 44), "fit", bound("", word("alert")), BOLD, CENTRE, { overflow: "wrap" }),
    ];
  },

  wifiCode({ all, body, small, shape, hasGap, word, tint, faint }) {
    const room = hasGap ? body : all;
    const [code, words] = shape === "tall" ? rows(room, [REST, 26], 2) : columns(room, [room.height, REST], 5);
    const [title, name] = rows(band(words, 36), [REST, REST], 0);
    const align = shape === "tall" ? CENTRE : {};
    return [
      { type: "qr", ...code, ...fixed("WIFI:T:WPA;S:Guest;P:secret;;") },
      text(title, small, fixed(`[mdi:wifi] ${word("wifi")}`), tint("blue"), align),
      text(name, small, fixed(word("guest")), faint, align),
    ];
  },
} satisfies Record<string, (kit: Kit) => RawSettings[]>;

export const STARTING_POINTS = Object.keys(DESIGNS) as (keyof typeof DESIGNS)[];

export function startingPoint(name: keyof typeof DESIGNS, panel: Canvas, word: Kit["word"]): RawSettings[] {
  const { hasColor, hasShades } = panel.format;
  const tint: Kit["tint"] = (color) => (hasColor ? { color: `#${PALETTE[color].toString(16).padStart(6, "0")}` } : {});
  const items = DESIGNS[name]({
    ...zonesOf(panel),
    word,
    tint,
    faint: hasShades ? { color: 170 } : {},
    hasGap: panel.gapRow !== undefined,
  });
  // The smallest panels have no room for every part.
  const clipped = items.map((item) => ({ ...item, ...intersection(item as unknown as Rect, whole(panel)) }));
  return clipped.filter((item) => !isEmpty(item));
}
