import {
  appendFileSync,
  closeSync,
  createReadStream,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { PolyfactorError } from '@polyfactor/core';
import { messageOf } from '../async/messages.js';
import { lock, secondWriter } from './lock.js';
import { readRow, type Row } from './rows.js';

const NEWLINE = 10;
const ROW_START = '{"format":1,"index":';

/** The lines of a file, each with its line end, and then whatever follows the last of them. */
async function* linesOf(path: string): AsyncGenerator<Buffer> {
  let pieces: Buffer[] = [];
  for await (let chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    for (let end; (end = chunk.indexOf(NEWLINE)) >= 0; [chunk, pieces] = [chunk.subarray(end + 1), []])
      yield Buffer.concat([...pieces, chunk.subarray(0, end + 1)]);
    pieces.push(chunk);
  }
  yield Buffer.concat(pieces);
}

/** A batch file that a killed run can go on from: it grows by whole rows, or is replaced whole. One run writes it. */
export class Journal {
  /** The rows of earlier runs, without their factors. */
  readonly earlier: Row[] = [];
  /** How long the file is if nobody else has written to it. A pipe or a device has no length. */
  private length?: number;
  /** The bytes of a last row that a kill cut short. */
  private torn = 0;
  private unlock?: () => Promise<void>;

  private constructor(
    readonly path: string,
    private descriptor: number,
  ) {}

  static async open(path: string): Promise<Journal> {
    let journal: Journal | undefined;
    try {
      journal = new Journal(path, openSync(path, 'a'));
      if (fstatSync(journal.descriptor).isFile()) await journal.load();
      return journal;
    } catch (error) {
      await journal?.close();
      if (error instanceof PolyfactorError) throw error;
      throw new PolyfactorError('syntax', `cannot write ${path}: ${messageOf(error)}`);
    }
  }

  append(row: Row): void {
    const text = `${JSON.stringify(row)}\n`;
    this.dropTornRow();
    appendFileSync(this.descriptor, text);
    if (this.length !== undefined) this.length += Buffer.byteLength(text);
  }

  /** Changes the rows with these indices. The new file takes the place of the old one only when it is whole. */
  async amend(changes: ReadonlyMap<number, (row: Row) => Row>): Promise<void> {
    this.dropTornRow();
    if (changes.size === 0) return;
    const target = realpathSync(this.path);
    const draftPath = `${target}.draft`;
    rmSync(draftPath, { force: true });
    const draft = openSync(draftPath, 'ax', fstatSync(this.descriptor).mode);
    let position = 0;
    for await (const bytes of linesOf(target)) {
      const change = changes.get(this.earlier.at(position++)?.index ?? 0);
      appendFileSync(draft, change ? `${JSON.stringify(change(JSON.parse(String(bytes)) as Row))}\n` : bytes);
    }
    fsyncSync(draft);
    this.assertAlone();
    closeSync(this.descriptor);
    [this.descriptor, this.length] = [draft, fstatSync(draft).size];
    renameSync(draftPath, target);
  }

  async close(): Promise<void> {
    closeSync(this.descriptor);
    await this.unlock?.();
  }

  private async load(): Promise<void> {
    this.unlock = await lock(realpathSync(this.path));
    // The run that held the lock may have replaced the file.
    const stale = this.descriptor;
    this.descriptor = openSync(this.path, 'a');
    closeSync(stale);
    this.length = 0;
    for await (const bytes of linesOf(this.path)) {
      this.length += bytes.length;
      if (bytes.at(-1) === NEWLINE) {
        const row = readRow(String(bytes), `${this.path}, line ${this.earlier.length + 1},`);
        this.earlier.push({
          ...row,
          text: undefined,
          unit: undefined,
          factors: undefined,
          roots: undefined,
          reason: undefined,
        });
      } else if (ROW_START.startsWith(String(bytes.subarray(0, ROW_START.length)))) this.torn = bytes.length;
      else throw new PolyfactorError('syntax', `${this.path} is not a batch file; name a new one`);
    }
  }

  /** The lock cannot keep out a writer that ignores it, or one that took it while this run stood still. */
  private assertAlone(): void {
    if (this.length === undefined) return;
    const { size, ino } = fstatSync(this.descriptor);
    const now = statSync(this.path, { throwIfNoEntry: false });
    if (size !== this.length || (now && now.ino !== ino)) throw secondWriter(this.path);
  }

  private dropTornRow(): void {
    this.assertAlone();
    if (this.length === undefined || this.torn === 0) return;
    [this.length, this.torn] = [this.length - this.torn, 0];
    ftruncateSync(this.descriptor, this.length);
  }
}
