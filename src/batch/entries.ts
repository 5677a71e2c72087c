import { createHash } from 'node:crypto';

/** One polynomial of the input. */
export interface Entry {
  readonly index: number;
  readonly line: number;
  readonly digest: string;
  readonly last?: true;
  readonly text: string;
}

const SKIPPED = /^\s*(?:$|#|\/\/|\\\\|%(?!\d+ =))/;

/** Lines that end in a backslash go on in the next. */
async function* joined(lines: AsyncIterable<string>): AsyncGenerator<{ line: number; text: string }> {
  let [number, start, held] = [0, 1, ''];
  for await (const text of lines) {
    number++;
    if (held === '') start = number;
    if (held === '' && SKIPPED.test(text)) continue;
    if (text.endsWith('\\')) held += `${text}\n`;
    else {
      yield { line: start, text: held + text };
      held = '';
    }
  }
  if (held !== '') yield { line: start, text: held.trimEnd() };
}

/** @param salt the options that bear on an answer */
export async function* entriesOf(lines: AsyncIterable<string>, salt: string): AsyncGenerator<Entry> {
  let previous: Entry | undefined;
  for await (const { line, text } of joined(lines)) {
    if (previous) yield previous;
    const digest = createHash('sha256').update(salt).update(text).digest('hex').slice(0, 16);
    previous = { index: (previous?.index ?? 0) + 1, line, digest, text };
  }
  if (previous) yield { ...previous, last: true };
}
