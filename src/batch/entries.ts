import { createHash } from 'node:crypto';
import type { CaseReader, FileCase } from '@polyfactor/bench';
import type { BatchSettings } from './settings.js';

/** One polynomial of the input. */
export interface Entry {
  readonly index: number;
  readonly digest: string;
  readonly given: FileCase;
}

const DIGEST_LENGTH = 16;

/** A hash of the texts, one after another. */
export class Digest {
  private readonly hash = createHash('sha256');

  add(text: string): this {
    this.hash.update(text);
    return this;
  }

  toString(): string {
    return this.hash.copy().digest('hex').slice(0, DIGEST_LENGTH);
  }
}

export async function* entriesOf(
  lines: AsyncIterable<string>,
  reader: CaseReader,
  { over, vars }: BatchSettings,
): AsyncGenerator<Entry> {
  const salt = JSON.stringify([over, vars]);
  let index = 0;
  const entryOf = (given: FileCase): Entry => ({
    index: ++index,
    digest: new Digest().add(salt).add(given.source).toString(),
    given,
  });
  for await (const line of lines) yield* reader.read(line).map(entryOf);
  yield* reader.end().map(entryOf);
}
