import { createReadStream, readFileSync } from 'node:fs';
import { PolyfactorError } from '@polyfactor/core';
import { systemCode } from './output.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a directory',
  EACCES: 'permission is denied',
};

/** How many bytes are searched for the zeros that mark UTF-16 with no byte-order mark. */
const SNIFFED_BYTES = 64;

function refusal(path: string, cause: string): PolyfactorError {
  return new PolyfactorError('syntax', `cannot read ${path === '-' ? 'standard input' : path}: ${cause}`);
}

function unreadable(path: string): (error: unknown) => never {
  return (error) => {
    throw refusal(path, CAUSES[String(systemCode(error))] ?? String(error));
  };
}

/** The text of a file, or of standard input for `-`, with Unix line ends. */
export async function readText(path: string): Promise<string> {
  const text = decode(await readBytes(path).catch(unreadable(path)));
  if (text === undefined) throw refusal(path, 'it is not text in UTF-8 or UTF-16; save it as UTF-8');
  return text.replace(/\r\n?/g, '\n');
}

/** The same a line at a time. Bytes that are not text spoil only their own line. */
export async function openLines(path: string): Promise<AsyncIterable<string>> {
  const chunks = (
    (path === '-' ? process.stdin : createReadStream(path)) as AsyncIterable<Uint8Array, undefined>
  )[Symbol.asyncIterator]();
  const first = (await chunks.next().catch(unreadable(path))).value;
  const decoder = new TextDecoder(encodingOf(first ?? new Uint8Array()));
  return (async function* (): AsyncGenerator<string> {
    let [held, endedInReturn] = ['', false];
    for (let chunk = first; chunk; chunk = (await chunks.next()).value) {
      const text = decoder.decode(chunk, { stream: true });
      const lines = text.slice(Number(endedInReturn && text.startsWith('\n'))).split(/\r\n?|\n/);
      [lines[0], endedInReturn] = [held + lines[0], text.endsWith('\r')];
      held = lines.pop() ?? '';
      yield* lines;
    }
    yield held + decoder.decode();
  })();
}

async function readBytes(path: string): Promise<Uint8Array> {
  if (path !== '-') return readFileSync(path);
  const { buffer } = await import('node:stream/consumers');
  return buffer(process.stdin);
}

function decode(bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zero = bytes.subarray(0, SNIFFED_BYTES).indexOf(0);
  if (zero < 0) return 'utf-8';
  return zero % 2 === 1 ? 'utf-16le' : 'utf-16be';
}
