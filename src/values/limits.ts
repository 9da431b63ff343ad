/** Input past these is refused before the memory or time is spent. */
export const limits = {
  textCharacters: 10_000,
  fileBytes: 32 * 1024 * 1024,
  imagePixels: 25_000_000,
  animationFrames: 1000,
  decodingMs: 10_000,
  points: 10_000,
  bars: 256,
  rules: 64,
  readings: 256,
  /** Of objects within objects, in a message that is taken apart into readings. */
  nesting: 8,
  chartTopics: 4,
  screenItems: 128,
  /** In one request to the addon, which is more than a Pi's header has. */
  inputPins: 31,
  pages: 64,
  nameCharacters: 200,
  boxesPerNode: 256,
  /** Messages in any one queue. Only a flow that is faster than the machine comes this far. */
  waiting: 4096,
  boxSide: 2048,
  coordinate: 100_000,
  textSize: 512,
  /** The longest wait that a timer can hold is 24.8 days. */
  seconds: 24 * 24 * 3600,
} as const;

/** `toLocaleString` would do it, but costs megabytes to load. */
const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

/** The limits as errors name them. */
export const limitWords = {
  textCharacters: `${grouped(limits.textCharacters)} characters`,
  fileBytes: `${limits.fileBytes / 2 ** 20} MB`,
  imagePixels: `${limits.imagePixels / 1e6} megapixels`,
  animationFrames: `${grouped(limits.animationFrames)} frames`,
  decodingMs: `${limits.decodingMs / 1000} seconds`,
  points: `${grouped(limits.points)} points`,
  bars: `${limits.bars} bars`,
  pages: `${limits.pages} pages`,
  nameCharacters: `${limits.nameCharacters} characters`,
};
