import { expect } from 'vitest';
import { type ErrorCode, PolyfactorError } from '../errors.js';

/** Expects a refusal whose position and message both give this place. */
export function expectRefusal(read: () => unknown, code: ErrorCode, column: number, line: number = 1): void {
  expect(read).toThrow(PolyfactorError);
  expect(read).toThrow(
    expect.objectContaining({
      code,
      position: expect.objectContaining({ line, column }),
      message: expect.stringMatching(new RegExp(`line ${line}, column ${column}\\b`)),
    }),
  );
}
