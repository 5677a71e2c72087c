import { PolyfactorError, type Position } from '@polyfactor/core';
import { faultOf, messageOf } from '../async/messages.js';
import { writeErr, writeOut } from './output.js';

export const EXIT = { failed: 1, refused: 2, timeout: 3 } as const;

/** The characters shown on either side of the caret. */
const EXCERPT_RADIUS = 35;

/** A refusal that points into a known text. */
class QuotedError extends PolyfactorError {
  constructor(
    { code, message }: PolyfactorError,
    position: Position,
    readonly text: string,
  ) {
    super(code, message, position);
  }
}

/** Runs `read`. If it refuses `text` at some position, the report will show that place. */
export function quoting<T>(text: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof PolyfactorError && error.position
      ? new QuotedError(error, error.position, text)
      : error;
  }
}

/** The part of a line around an offset, with a caret under it. */
function excerpt(text: string, offset: number): string {
  const before = text.slice(0, offset).split('\n').at(-1) ?? '';
  const [after] = text.slice(offset).split('\n', 1);
  const left = before.length > EXCERPT_RADIUS ? `…${before.slice(-EXCERPT_RADIUS)}` : before;
  const right = after.length > EXCERPT_RADIUS ? `${after.slice(0, EXCERPT_RADIUS)}…` : after;
  const line = (left + right).replace(/\p{Cc}/gu, ' ');
  return line.trim() === '' ? '' : `  ${line}\n  ${' '.repeat([...left].length)}^\n`;
}

/** Says what went wrong, and returns the exit status. */
export function reportFailure(error: unknown, json: boolean): number {
  const known = error instanceof PolyfactorError;
  const message = messageOf(error);
  if (json) {
    writeOut(`${JSON.stringify({ error: { ...faultOf(error), culprit: undefined } })}\n`);
  } else {
    const place =
      error instanceof QuotedError && error.position && excerpt(error.text, error.position.offset);
    writeErr(`polyfactor: ${message}\n${place || ''}`);
  }
  if (!known) return EXIT.failed;
  return error.code === 'timeout' ? EXIT.timeout : EXIT.refused;
}
