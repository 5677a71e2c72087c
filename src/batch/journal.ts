import { appendFileSync, closeSync, createReadStream, fstatSync, ftruncateSync, openSync } from 'node:fs';
import { PolyfactorError } from '@polyfactor/core';
import { messageOf } from '../async/messages.js';
import { readRow, type Row } from './rows.js';

const NEWLINE = 10;
const ROW_START = '{"format":1,"index":';

/** A batch file that is only ever appended to, a whole row at a time, so that a killed run can go on from it. */
export class Journal {
  private readonly descriptor: number;
  /** The bytes in the complete rows read so far. */
  private length = 0;

  constructor(readonly path: string) {
    try {
      this.descriptor = openSync(path, 'a');
    } catch (error) {
      throw new PolyfactorError('syntax', `cannot write ${path}: ${messageOf(error)}`);
    }
  }

  /** The rows of earlier runs. Once they are all read, a row that a kill cut short is dropped. */
  async *earlierRows(): AsyncGenerator<Row, undefined> {
    if (!fstatSync(this.descriptor).isFile()) return;
    let [pieces, number]: [Buffer[], number] = [[], 1];
    for await (let chunk of createReadStream(this.path) as AsyncIterable<Buffer>) {
      for (let end; (end = chunk.indexOf(NEWLINE)) >= 0; [chunk, pieces] = [chunk.subarray(end + 1), []]) {
        const bytes = Buffer.concat([...pieces, chunk.subarray(0, end + 1)]);
        this.length += bytes.length;
        yield readRow(String(bytes), `${this.path}, line ${number++},`);
      }
      pieces.push(chunk);
    }
    const torn = String(Buffer.concat(pieces));
    if (!ROW_START.startsWith(torn.slice(0, ROW_START.length))) {
      throw new PolyfactorError('syntax', `${this.path} is not a batch file; name a new one`);
    }
    ftruncateSync(this.descriptor, this.length);
  }

  append(text: string): void {
    appendFileSync(this.descriptor, text);
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
