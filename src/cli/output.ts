import { writeSync } from 'node:fs';

const FULL_PIPE_WAIT_MS = 1;

/** The `code` of a system error, such as `ENOENT`. */
export function systemCode(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}

export function isWriteFailure(error: unknown): boolean {
  return error instanceof Error && 'syscall' in error && error.syscall === 'write';
}

/**
 * Writes all of the text before returning. Factoring never
 * yields to the event loop, so a stream would hold its progress back until the end.
 */
function write(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if (systemCode(error) === 'EPIPE') return;
      if (systemCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_WAIT_MS);
    }
  }
}

/** Writes a result. A reader that has left, as `head` does, is no error. */
export function writeOut(text: string): void {
  write(1, text);
}

/** Writes progress, a notice or an error. If that fails, there is nowhere left to say so. */
export function writeErr(text: string): void {
  try {
    write(2, text);
  } catch {
    return;
  }
}

/** Tells the user of something that is no error. */
export function writeNote(note: string): void {
  writeErr(`polyfactor: note: ${note}\n`);
}

/** A listener that writes each notice once, however often its text is read. */
export function noticeWriter(): (notice: { readonly message: string }) => void {
  const written = new Set<string>();
  return ({ message }) => {
    if (!written.has(message)) writeNote(message);
    written.add(message);
  };
}
