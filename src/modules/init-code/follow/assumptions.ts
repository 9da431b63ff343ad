import { toHex } from "../../../values/hex";
import { isOptionName, sizeNamed, standsForModule } from "../names/module-names";
import { usualControlByte, usualOpcode } from "../names/opcode-names";
import type { Expression } from "../parse/syntax";
import type { Reading } from "./reading";
import { type Value, known, listOf } from "./values";

// What a name is taken to mean where the code does not say. Each assumption leaves a remark.

type Context = Pick<Reading, "target" | "remarks">;

/** The names that belong to the language. */
export function keyword(name: string): Value | undefined {
  if (/^(?:true|false)$/i.test(name)) return known(/^t/i.test(name));
  if (/^(?:NULL|None|nullptr|null|nil|undefined)$/.test(name)) return listOf([]);
  // The file is read as a library, so the demo at its end is left out.
  return name === "__name__" ? { kind: "text", text: "" } : undefined;
}

export function assumeValue({ target, remarks }: Context, name: string, line: number): Value | undefined {
  const size = sizeNamed(name, target);
  if (size !== undefined) {
    remarks.push({ kind: "size", line, code: `${name} = ${size}` });
    return known(size);
  }
  const byte = usualOpcode(name, target.controller) ?? usualControlByte(name);
  if (byte !== undefined) {
    remarks.push({ kind: "usualName", line, code: `${name} = 0x${toHex(byte)}` });
    return known(byte);
  }
  if (!isOptionName(name)) return undefined;
  remarks.push({ kind: "option", line, code: name });
  return known(false);
}

/** Whether a name such as GEOMETRY_128_32 or USE_SH1106 is the one that holds for this module. */
export function assumeVariant(
  { target, remarks }: Context,
  { text, line }: Pick<Expression, "text" | "line">,
): boolean | undefined {
  const holds = standsForModule(text, target);
  if (holds !== undefined) remarks.push({ kind: holds ? "isThisModule" : "isAnotherModule", line, code: text });
  return holds;
}
