import { readFile } from "node:fs/promises";
import type { Pixels } from "../pixels";
import { damaged } from "./parsed-file";

/** The shape that the @jsquash decoders share. Their own types leave out the compiled module that `init` takes. */
interface Codec {
  init(module: WebAssembly.Module, options: { printErr(line: string): void }): Promise<void>;
  default(bytes: Uint8Array): Promise<Pixels>;
}

const compiled = new Map<string, WebAssembly.Module>();

/** Left to themselves, the libraries would fetch their WebAssembly as a browser does. */
export async function compileWasm(specifier: string): Promise<WebAssembly.Module> {
  const module = compiled.get(specifier) ?? (await WebAssembly.compile(await readFile(require.resolve(specifier))));
  compiled.set(specifier, module);
  return module;
}

/** Each picture gets a new instance: one never gives memory back, and is not sound after an error. */
export async function decodeWithWasm(
  library: unknown,
  wasm: string,
  bytes: Uint8Array,
): Promise<{ pixels: Pixels; warnings: string[] }> {
  const codec = library as Codec;
  const warnings: string[] = [];
  await codec.init(await compileWasm(wasm), { printErr: (line) => warnings.push(line) });
  try {
    return { pixels: await codec.default(bytes), warnings };
  } catch {
    throw damaged(warnings.at(-1) ?? "its pixels cannot be decoded");
  }
}
