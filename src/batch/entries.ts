import { createHash } from 'node:crypto';
import type { CaseQuestion, CaseReader, FileCase } from '@polyfactor/bench';
import { type BatchSettings, defaultQuestion } from './settings.js';

/** One polynomial of the input. */
export interface Entry {
  readonly index: number;
  readonly digest: string;
  readonly given: FileCase;
  /** The case's own, or that of the flags. */
  readonly question: CaseQuestion;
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
  settings: BatchSettings,
): AsyncGenerator<Entry> {
  const question = defaultQuestion(settings);
  // The digests of plain factoring are those of version 0.1.0.
  const salt = JSON.stringify([settings.over, settings.vars, ...(question === 'factor' ? [] : [question])]);
  let index = 0;
  const entryOf = (given: FileCase): Entry => ({
    index: ++index,
    digest: new Digest().add(salt).add(given.source).toString(),
    given,
    question: ('question' in given && given.question) || question,
  });
  for await (const line of lines) yield* reader.read(line).map(entryOf);
  yield* reader.end().map(entryOf);
}
