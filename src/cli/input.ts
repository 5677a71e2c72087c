import { readFileSync } from 'node:fs';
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

/** The text of a file, or of standard input for `-`, with Unix line ends. */
export async function readText(path: string): Promise<string> {
  const source = path === '-' ? 'standard input' : path;
  const refusal = (cause: string): PolyfactorError =>
    new PolyfactorError('syntax', `cannot read ${source}: ${cause}`);
  const bytes = await readBytes(path).catch((error: unknown) => {
    throw refusal(CAUSES[String(systemCode(error))] ?? String(error));
  });
  const text = decode(bytes);
  if (text === undefined) throw refusal('it is not text in UTF-8 or UTF-16; save it as UTF-8');
  return text.replace(/\r\n?/g, '\n');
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
