import type { CompareInput } from '@polyfactor/bench';
import { PolyfactorError } from '@polyfactor/core';
import { parse } from '../synchronous.js';
import { nameOf, readText } from './input.js';
import { writeNote } from './output.js';

function isOnePolynomial(text: string, over: string | undefined): boolean {
  try {
    parse(text, { over });
    return true;
  } catch (error) {
    if (error instanceof PolyfactorError) return false;
    throw error;
  }
}

/** The cases of a file. A file that is just one polynomial, on one line or wrapped over several, gives it its name. */
export async function readInputs(
  path: string,
  { over, only }: { readonly over?: string; readonly only?: RegExp },
): Promise<CompareInput[]> {
  const { readSuite } = await import('@polyfactor/bench');
  const [name, text] = [nameOf(path), await readText(path)];
  const { cases, malformed, skipped, isTable } = readSuite(name, text, { all: true, only }, writeNote);
  if (malformed.length > 0)
    throw new PolyfactorError('syntax', `${name}, line ${malformed[0].line}: ${malformed[0].fault}`);
  const count = cases.length + skipped;
  if (count === 0) throw new PolyfactorError('syntax', `there is no polynomial in ${name}`);
  if (isTable || !isOnePolynomial(text, over))
    return cases.map((row) => ({ ...row, over: row.over ?? over }));
  if (count > 1)
    writeNote(`${name}: its lines are read as one polynomial; if they are a list, put "poly" above them`);
  return [{ id: path, poly: text, over }];
}
