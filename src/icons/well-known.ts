// The browser imports this file, so it uses nothing of Node.js.

/**
 * An icon and the words that call for it, in lower case and with umlauts spelt out. `+` joins two words that follow one
 * another. In a list of rows, the first that matches wins.
 */
type Row = readonly [icon: string, words: string];

/** Phrases that do not mean what their words do. */
const MISLEADING = `color+temp color+temperature colour+temp colour+temperature temp+dir temp+file power+on power+outage
  power+factor signal+name clock+speed time+window blood+pressure`;

/** What is measured counts for more than where: "cpu_temp" is a temperature. */
const QUANTITIES: readonly Row[] = [
  ["flash-alert", "undervoltage under+voltage unterspannung overvoltage overpower"],
  ["battery-alert", "battery+low low+battery lowbat"],
  ["timer-sand", "uptime runtime duration laufzeit betriebszeit dauer"],
  [
    "thermometer",
    "temperature temperatures temp tempc tempf temperatur celsius fahrenheit dewpoint dew+point taupunkt setpoint feels+like",
  ],
  ["water-percent", "humidity hum humid moisture feuchte feuchtigkeit"],
  ["gauge", "pressure barometer baro hpa h+pa druck"],
  ["molecule-co2", "co2 eco2 carbondioxide carbon+dioxide kohlendioxid"],
  ["blur", "pm1 pm2 pm10 pm25 voc tvoc aqi iaq air+quality dust feinstaub luftqualitaet"],
  ["brightness-6", "illuminance lux brightness dimmer light+level helligkeit"],
  ["wifi", "wifi wi+fi wlan ssid rssi"],
  ["signal", "linkquality link+quality lqi signal empfang"],
  ["sine-wave", "voltage volt volts vcc frequency freq spannung frequenz"],
  ["lightning-bolt", "energy aenergy kwh k+wh energie stromverbrauch"],
  ["flash", "power apower watt watts leistung"],
  ["current-ac", "amps ampere amperes amperage stromstaerke current+phase"],
  ["volume-high", "volume+level lautstaerke"],
];

const THINGS: readonly Row[] = [
  ["battery", "battery batt batterie akku"],
  ["solar-power", "solar pv photovoltaik"],
  ["cpu-64-bit", "cpu processor loadavg load+avg load+average prozessor"],
  ["memory", "memory mem ram heap swap arbeitsspeicher"],
  ["harddisk", "disk storage hdd ssd festplatte speicherplatz"],
  ["download", "download"],
  ["upload", "upload"],
  ["lan", "ip ipv4 ipv6 ipaddress network ethernet lan netzwerk"],
  ["server", "host hostname server rechner"],
  ["motion-sensor", "motion occupancy presence pir bewegung anwesenheit praesenz"],
  ["fire", "smoke fire flame rauch feuer"],
  ["weather-rainy", "rain rainfall precipitation regen niederschlag"],
  ["weather-windy", "wind windspeed gust windgeschwindigkeit"],
  ["weather-snowy", "snow schnee"],
  ["weather-cloudy", "clouds cloudiness cloud+cover wolken bewoelkung"],
  ["weather-sunny", "sun uv uvi sunrise sunset sonne"],
  ["water", "water leak flood wasser"],
  ["fan", "fan fanspeed luefter ventilator"],
  ["lock", "lock locked schloss"],
  ["window-closed", "window fenster"],
  ["door-closed", "door tuer haustuer"],
  ["lightbulb", "light lights lamp bulb licht lampe"],
  ["power-plug", "plug outlet steckdose"],
  ["bell", "doorbell alarm klingel"],
  ["alert", "alert warning error fault tamper warnung fehler stoerung"],
  ["weather-partly-cloudy", "weather wetter"],
  ["calendar", "date datum"],
  ["clock-outline", "time timestamp clock last+seen uhrzeit zeit"],
];

/** Too short or too common to trust inside a longer name. */
const WHOLE_NAMES: readonly Row[] = [
  ["thermometer", "tc tf"],
  ["water-percent", "rh"],
  ["door-closed", "contact kontakt"],
];

/** Electric only as the last word: "phase_a_current", but not "current_song". */
const CURRENT = /^(current|strom)$/;

/** German joins words, and the last says what the thing is: "Aussentemperatur". */
const GERMAN_ENDING =
  /(?<=.)(temperatur|feuchtigkeit|feuchte|(?<=luft|wasser|oel)druck|spannung|leistung|helligkeit|fenster)$/;
const UMLAUTS: Record<string, string> = { ä: "ae", ö: "oe", ü: "ue", ß: "ss" };
const MOST_CHARACTERS = 200;
/** Of a longer name, only the end is looked at. */
const TELLING_CHARACTERS = 64;

function toWords(name: string): string[] {
  const spaced = name
    .normalize("NFKC")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/(\p{Lu}{2}|\d)(\p{Lu}\p{Ll})/gu, "$1 $2");
  const plain = spaced.toLowerCase().replace(/[äöüß]/g, (letter) => UMLAUTS[letter]);
  return (plain.match(/[\p{L}\d]+/gu) ?? []).map((word) => GERMAN_ENDING.exec(word)?.[0] ?? word);
}

/** Each word, and each pair of neighbours. */
const phrasesIn = (words: readonly string[]): string[] =>
  words.concat(words.slice(1).map((word, at) => `${words[at]}+${word}`));

/** Finds the icon of the first row that has one of some phrases. A message may ask this for hundreds of names. */
function finderFor(rows: readonly Row[]): (phrases: readonly string[]) => string | undefined {
  const entries = rows.flatMap(([, phrases], at) => phrases.split(/\s+/).map((phrase) => [phrase, at] as const));
  const firstRows = new Map(entries.reverse());
  return (phrases) =>
    rows[phrases.reduce((first, phrase) => Math.min(first, firstRows.get(phrase) ?? first), rows.length)]?.[0];
}

const misleading = new Set(MISLEADING.split(/\s+/));
const [quantityIn, thingIn, byWholeName] = [QUANTITIES, THINGS, WHOLE_NAMES].map(finderFor);

function iconForPart(part: string, isLast: boolean): string | undefined {
  const words = toWords(part);
  // Channels are numbered, as in "temperature2", but the digit of "co2" belongs to the word.
  const unnumbered = words.map((word) => word.replace(/\d+$/, "")).filter((word) => word.length > 0);
  // Capitals do not always start a word: "SSId", "tC".
  const joined = unnumbered.join("");
  const phrases = [...phrasesIn(words), ...phrasesIn(unnumbered), joined];

  if (phrases.some((phrase) => misleading.has(phrase))) return undefined;
  const current = isLast && CURRENT.test(unnumbered.at(-1) ?? "") ? "current-ac" : undefined;
  return quantityIn(phrases) ?? current ?? thingIn(phrases) ?? (isLast ? byWholeName([joined]) : undefined);
}

/** The everyday icon for a sensor's field, such as "mdi:thermometer" for "outdoor_temp" or "DS18B20.Temperature". */
export function iconForName(words: string): string | undefined {
  if (words.length > MOST_CHARACTERS) return undefined;
  // In a path or a topic, the last part that is known says the most: "ENERGY.Voltage", "ENERGY.Today".
  const parts = words.slice(-TELLING_CHARACTERS).split(/[./]/).reverse();
  const icon = parts.map((part, at) => iconForPart(part, at === 0)).find((found) => found !== undefined);
  return icon && `mdi:${icon}`;
}
