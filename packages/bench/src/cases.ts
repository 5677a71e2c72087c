import type { Product } from '@polyfactor/core';

/** The total degree and the multiplicity of each irreducible factor. */
export type Shape = readonly (readonly [degree: number, multiplicity: number])[];

/** One line of a benchmark file. */
export interface BenchCase {
  /** Counted from 1. */
  readonly line: number;
  readonly id: string;
  readonly over?: string;
  readonly poly: string;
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
}

/** Reads one JSON object a line. By default it keeps the `race` cases, or all if no line has that key. */
export function readSuite(name: string, text: string, { all, only }: CaseFilter = {}): Suite {
  const rows = text.split('\n').flatMap((row, index) => (row.trim() === '' ? [] : [readRow(row, index + 1)]));
  const valid = rows.filter((row) => 'poly' in row);
  const everything = all || valid.every(({ race }) => race === undefined);
  const cases = valid.filter(({ id, race }) => (everything || race) && (!only || id.search(only) >= 0));
  return {
    name,
    cases,
    malformed: rows.filter((row) => 'fault' in row),
    skipped: valid.length - cases.length,
  };
}

function readRow(text: string, line: number): BenchCase | MalformedLine {
  let row: unknown;
  try {
    row = JSON.parse(text);
  } catch {
    return { line, fault: 'not JSON' };
  }
  if (Array.isArray(row)) return { line, fault: 'a list; give one JSON object a line' };
  if (typeof row !== 'object' || row === null) return { line, fault: 'not a JSON object' };
  const { id = `line-${line}`, over, poly, race, factors }: Partial<Record<keyof BenchCase, unknown>> = row;
  if (typeof poly !== 'string') return { line, fault: '"poly" must be a string' };
  if (typeof id !== 'string' && typeof id !== 'number') return { line, fault: '"id" must be a string' };
  if (over !== undefined && typeof over !== 'string') return { line, fault: '"over" must be a string' };
  if (race !== undefined && typeof race !== 'boolean') return { line, fault: '"race" must be true or false' };
  if (factors !== undefined && !isPairList(factors)) {
    return { line, fault: '"factors" must be a list of [degree, multiplicity]' };
  }
  return { line, id: String(id), over: over || undefined, poly, race, factors };
}

export function isPairList(value: unknown): value is readonly (readonly [number, number])[] {
  const isPair = (pair: unknown): boolean =>
    Array.isArray(pair) && pair.length === 2 && pair.every(Number.isInteger);
  return Array.isArray(value) && value.every(isPair);
}

export function shapeOf({ factors }: Product<unknown>): Shape {
  return factors.map(({ factor, multiplicity }) => [factor.totalDegree, multiplicity]);
}

/** A form that is the same for equal shapes in any order: `[1^2 3]` for a squared line and a cubic. */
export function formatShape(shape: Shape): string {
  const sorted = shape.toSorted(([d, m], [e, n]) => d - e || m - n);
  return `[${sorted.map(([degree, times]) => (times === 1 ? degree : `${degree}^${times}`)).join(' ')}]`;
}
