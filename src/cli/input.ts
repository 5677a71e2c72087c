import { createReadStream, fstatSync, readFileSync, statSync } from 'node:fs';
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

/** Files that are no text, by their first bytes. */
const SIGNATURES: readonly (readonly [hex: RegExp, cause: string])[] = [
  [/^(?:504b0304|d0cf11e0)/, 'it is a workbook or an archive; save the sheet as CSV'],
  [/^1f8b/, 'it is compressed; pipe it through gunzip'],
  [/^(?:fffe0000|0000feff)/, 'it is in UTF-32; save it as UTF-8'],
];

/** How messages call a path. */
export function nameOf(path: string): string {
  return path === '-' ? 'standard input' : path;
}

/** Whether the lines come from a program or a person, and not from a disk. */
export function isPipe(path: string): boolean {
  return !(path === '-' ? fstatSync(0) : statSync(path)).isFile();
}

function refusal(path: string, cause: string): PolyfactorError {
  return new PolyfactorError('syntax', `cannot read ${nameOf(path)}: ${cause}`);
}

function unreadable(path: string): (error: unknown) => never {
  return (error) => {
    throw refusal(path, CAUSES[String(systemCode(error))] ?? String(error));
  };
}

/** The text of a file, or of standard input for `-`, with Unix line ends. */
export async function readText(path: string): Promise<string> {
  const bytes = await readBytes(path).catch(unreadable(path));
  refuseBinary(path, bytes);
  const text = decode(bytes);
  if (text === undefined) throw refusal(path, 'it is not text in UTF-8 or UTF-16; save it as UTF-8');
  return text.replace(/\r\n?/g, '\n');
}

/** The same a line at a time. Bytes that are not text spoil only their own line. */
export async function openLines(path: string): Promise<{ lines: AsyncIterable<string>; close(): void }> {
  const stream = path === '-' ? process.stdin : createReadStream(path);
  const chunks = (stream as AsyncIterable<Uint8Array, undefined>)[Symbol.asyncIterator]();
  let first = (await chunks.next().catch(unreadable(path))).value;
  // One byte does not tell the encoding.
  if (first?.length === 1) first = Buffer.concat([first, (await chunks.next()).value ?? new Uint8Array()]);
  if (first) refuseBinary(path, first);
  const decoder = new TextDecoder(encodingOf(first ?? new Uint8Array()));
  const lines = (async function* (): AsyncGenerator<string> {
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
  return { lines, close: () => void stream.destroy() };
}

function refuseBinary(path: string, bytes: Uint8Array): void {
  const start = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  const cause = SIGNATURES.find(([hex]) => hex.test(start))?.[1];
  if (cause) throw refusal(path, cause);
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
  const start = bytes.subarray(0, SNIFFED_BYTES);
  const zero = start.indexOf(0);
  // A lone zero among many bytes is a stray character.
  if (zero < 0 || (start.length > 4 && zero === start.lastIndexOf(0))) return 'utf-8';
  return zero % 2 === 1 ? 'utf-16le' : 'utf-16be';
}
