// Older BDF fonts number their glyphs by a code page, which their header names.

const ONE_BYTE = /^(iso8859-([2-9]|1[01345])|koi8-[ru]|cp125[0-8])$/;

/** These count rows and columns from 0x21. With the top bits set, the two bytes are those of an EUC encoding. */
const TWO_BYTES: [name: RegExp, label: string][] = [
  [/^jisx0208/, "euc-jp"],
  [/^gb2312/, "gbk"],
  [/^ks[cx](5601|1001)/, "euc-kr"],
];

function charsetOf(header: string): string {
  const [registry, encoding] = ["REGISTRY", "ENCODING"].map(
    (part) => new RegExp(`CHARSET_${part}[ \\t]+"?([\\w.]+)`).exec(header)?.[1],
  );
  return `${registry}-${encoding}`.toLowerCase().replace("microsoft-", "");
}

/** Turns a glyph's ENCODING into its code point. */
export function toUnicode(header: string): (code: number) => number {
  const charset = charsetOf(header);

  const narrow = ONE_BYTE.exec(charset.replace(/^tis620.*/, "iso8859-11"))?.[0];
  const wide = TWO_BYTES.find(([name]) => name.test(charset))?.[1];
  if (!narrow && !wide) return (code) => code;
  const decoder = new TextDecoder(narrow ?? wide);
  const decode = (...bytes: number[]): number => decoder.decode(Uint8Array.from(bytes)).charCodeAt(0);
  if (narrow) return (code) => (code < 256 ? decode(code) : code);
  return (code) => (code < 256 ? code : decode((code >> 8) | 0x80, code | 0x80));
}
