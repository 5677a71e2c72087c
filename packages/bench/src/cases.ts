import { CaseReader, type FileCase } from './case-files/reader.js';
import { truthOf } from './case-files/values.js';
import type { Task } from './questions/tasks.js';
import type { Shape } from './shape.js';

/** One case of a benchmark file. */
export interface BenchCase {
  /** Counted from 1. */
  readonly line: number;
  readonly id: string;
  readonly over?: string;
  readonly poly: string;
  readonly variables?: readonly string[];
  /** What is asked, if not the factors. */
  readonly task?: Task;
  /** For the task `rational`, what `poly` is divided by. */
  readonly denominator?: string;
  /** Whether the case is run by default. */
  readonly race?: boolean;
  /** The answer, where it is known. */
  readonly factors?: Shape;
}

/** A line that is not a case, and why. */
export interface MalformedLine {
  readonly line: number;
  readonly fault: string;
}

/** Which cases of a file to run. */
export interface CaseFilter {
  /** Takes the cases that are not marked `race` too. */
  readonly all?: boolean;
  /** Takes only the cases whose id matches. */
  readonly only?: RegExp;
}

/** The cases to run from one file, and what became of its other lines. */
export interface Suite {
  readonly name: string;
  readonly cases: readonly BenchCase[];
  readonly malformed: readonly MalformedLine[];
  /** How many cases the filter left out. */
  readonly skipped: number;
  /** Whether the file has a header that names its columns. */
  readonly isTable?: boolean;
}

/**
 * Reads polynomials, JSON lines or a table, as {@link CaseReader} does. By default it keeps the `race` cases, or all
 * if no case has that key.
 */
export function readSuite(
  name: string,
  text: string,
  { all, only }: CaseFilter = {},
  onNote?: (note: string) => void,
): Suite {
  const reader = new CaseReader(name, onNote);
  const rows = [...text.split(/\r\n?|\n/).flatMap((line) => reader.read(line)), ...reader.end()].map(
    benchCase,
  );
  const valid = rows.filter((row) => 'poly' in row);
  const everything = all || valid.every(({ race }) => race === undefined);
  const cases = valid.filter(({ id, race }) => (everything || race) && (!only || id.search(only) >= 0));
  return {
    name,
    cases,
    malformed: rows.filter((row) => 'fault' in row),
    skipped: valid.length - cases.length,
    ...(reader.isTable && { isTable: true }),
  };
}

function benchCase(given: FileCase): BenchCase | MalformedLine {
  const { line } = given;
  if ('error' in given) return { line, fault: given.error.message };
  const { over, poly, variables, options } = given;
  const [id, race, factors] = [given.id ?? `line-${line}`, truthOf(given.race), unquoted(given.factors)];
  if (given.question && given.question !== 'factor')
    return { line, fault: `only factoring is timed from a file, not "${given.question}"` };
  const [option] = Object.keys(options);
  if (option)
    return { line, fault: `all cases are timed alike, so "${option}" cannot be set for one; use a flag` };
  if (typeof id !== 'string' && typeof id !== 'number') return { line, fault: '"id" must be a string' };
  if (given.race !== undefined && race === undefined) return { line, fault: '"race" must be true or false' };
  if (factors !== undefined && !isPairList(factors)) {
    return { line, fault: '"factors" must be a list of [degree, multiplicity]' };
  }
  return { line, id: String(id), over, poly, variables, race, factors };
}

/** A cell holds a list as its JSON. */
function unquoted(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

export function isPairList(value: unknown): value is readonly (readonly [number, number])[] {
  const isPair = (pair: unknown): boolean =>
    Array.isArray(pair) && pair.length === 2 && pair.every(Number.isInteger);
  return Array.isArray(value) && value.every(isPair);
}
