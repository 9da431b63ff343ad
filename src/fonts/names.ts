export const builtInFontNames = ["sans", "bold", "mono", "digits"] as const;
export type BuiltInFontName = (typeof builtInFontNames)[number];

/** In any letter case. This file loads no font, so the editor can use it. */
export function asBuiltInFontName(typed: string): BuiltInFontName | undefined {
  const wanted = typed.trim().toLowerCase();
  return builtInFontNames.find((known) => known === wanted);
}
