import type { PolyfactorError } from 'polyfactor';
import type { Failure } from './messages.js';

/** By name, so that a page can ask without loading the library. */
function isRefusal(error: Error): error is PolyfactorError {
  return error.name === 'PolyfactorError';
}

export function failureOf(error: unknown): Failure {
  if (!(error instanceof Error)) return { message: String(error) };
  const { message, name } = error;
  // `TypeError` and its like say something that the message does not.
  if (!isRefusal(error))
    return { message: name === 'Error' || !(name in globalThis) ? message : String(error) };
  if (!error.position) return { message, isRefusal: true };
  const { line, column } = error.position;
  const within = message.includes(`(line ${line}, column ${column} of the field)`) ? 'field' : 'polynomial';
  return { message, isRefusal: true, place: { within, line, column } };
}
