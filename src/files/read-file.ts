import { constants } from "node:fs";
import { open, stat } from "node:fs/promises";
import { InputError, describe } from "../values/errors";
import { limitWords, limits } from "../values/limits";

interface FileFacts {
  bytes: number;
  /** Differs once the file has been changed or replaced, so it can key a cache. */
  version: string;
}

const LONGEST_QUOTED_PATH = 300;

function problem(field: string, path: string, what: string): InputError {
  const quoted = path.length > LONGEST_QUOTED_PATH ? describe(path) : JSON.stringify(path);
  return new InputError(`${field} names the file ${quoted}, which ${what}.`);
}

function explain(error: unknown, field: string, path: string): InputError {
  if (error instanceof InputError) return error;
  const { code } = error as NodeJS.ErrnoException;
  if (code === "EACCES" || code === "EPERM") return problem(field, path, "Node-RED's user may not read");
  if (code === "ENOENT" || code === "ENOTDIR") return problem(field, path, "does not exist");
  return problem(field, path, `cannot be read (${code})`);
}

/** Refuses all but a regular file within the limit, without opening it: opening a device can set it going. */
export async function inspectFile(path: string, field: string): Promise<FileFacts> {
  const facts = await stat(path).catch((error: unknown) => Promise.reject(explain(error, field, path)));
  if (!facts.isFile()) throw problem(field, path, "is not a regular file");
  if (facts.size > limits.fileBytes) throw problem(field, path, `is larger than the limit of ${limitWords.fileBytes}`);
  return { bytes: facts.size, version: `${facts.ino}:${facts.size}:${facts.mtimeMs}:${facts.ctimeMs}` };
}

export async function readRegularFile(path: string, field: string): Promise<Buffer> {
  const { bytes } = await inspectFile(path, field);
  try {
    // O_NONBLOCK and the fixed length hold even if a FIFO or a larger file has taken the name since.
    const file = await open(path, constants.O_RDONLY | constants.O_NONBLOCK);
    try {
      const { buffer, bytesRead } = await file.read(Buffer.allocUnsafeSlow(bytes), 0, bytes, 0);
      return buffer.subarray(0, bytesRead);
    } finally {
      await file.close();
    }
  } catch (error) {
    throw explain(error, field, path);
  }
}
