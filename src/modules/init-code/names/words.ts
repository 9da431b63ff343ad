/** The name without what leads to it: "height" of "dev->config.height". */
export const lastPart = (name: string): string => name.split(/\.|->|::/).at(-1) ?? name;

/** "self.writeCmd" as "self_write_cmd", and "OLEDInit" as "oled_init". */
export function snakeCase(name: string): string {
  return name
    .replace(/([a-z])(?=[A-Z])|([A-Z\d])(?=[A-Z][a-z])/g, "$1$2_")
    .toLowerCase()
    .replace(/[^a-z\d]+/g, "_")
    .replace(/^_|_$/g, "");
}

/** Matches a name in snake case that has one of these words. */
export const anyWord = (words: string): RegExp =>
  new RegExp(`(?:^|_)(?:${words.trim().split(/\s+/).join("|")})(?:_|$)`);

/** Matches a name in snake case that ends in one of these words. */
export const lastWord = (words: string): RegExp => new RegExp(`(?:^|_)(?:${words.trim().split(/\s+/).join("|")})$`);

/** SSD1306, SH110X and their like. */
export const CHIP = /(?:ssd|sh|ch)_?\d{2}[\dx]{2}[a-z]?(?![a-z])|(?:ssd|sh)\d{4}/;
