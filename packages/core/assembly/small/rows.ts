// Between the wrapper's rows of exponents and packed terms.
import { at } from '../shared/lanes';
import { combineConjugates, factorConjugates } from './conjugates';
import { List, newList } from './list';
import { factorTerms } from './search';
import { exponentIn, newTerms, powerOf, Terms } from './terms';

/** After these words come the columns that count, the lowest exponent of each column, the coefficients and the rows. */
@unmanaged
class Problem {
  width: i32;
  length: i32;
  variables: i32;
  degree: i32;
  bound: i32;
  /** The coordinates in a coefficient. */
  dimension: i32;

  /** @inline */
  word(index: i32): i32 {
    return load<i32>(at(changetype<usize>(this), index), offsetof<Problem>());
  }
}

function packed(problem: Problem): Terms {
  const lowest = problem.variables;
  const coefficients = lowest + problem.width;
  const d = problem.dimension;
  const f = newTerms(problem.length * d);
  for (let i = 0, row = coefficients + problem.length * d; i < problem.length; i++, row += problem.width) {
    let monomial: u64 = 0;
    for (let v = 0; v < problem.variables; v++)
      monomial += powerOf(v, problem.word(row + problem.word(v)) - problem.word(lowest + problem.word(v)));
    for (let j = 0; j < d; j++) f.push(monomial, problem.word(coefficients + i * d + j));
  }
  return f;
}

function areEqual(f: Terms, g: Terms): bool {
  let same = f.length === g.length;
  for (let i = 0; same && i < f.length; i++)
    same = f.monomial(i) === g.monomial(i) && f.coefficient(i) === g.coefficient(i);
  return same;
}

/** The length, the coefficients, and the rows. */
function unpack(problem: Problem, g: Terms, out: List<i32>): void {
  out.push(g.length);
  for (let i = 0; i < g.length; i++) out.push(g.coefficient(i));
  for (let i = 0; i < g.length; i += problem.dimension) {
    const row = out.length;
    for (let column = 0; column < problem.width; column++) out.push(0);
    for (let v = 0; v < problem.variables; v++) out.set(row + problem.word(v), exponentIn(g.monomial(i), v));
  }
}

/**
 * Returns 0 if nothing was found. Otherwise it returns the length of the pattern and its degrees, then each distinct
 * factor with its multiplicity first, and then 0.
 */
function written(problem: Problem, found: List<Terms>, pattern: List<i32>): usize {
  if (found.length === 0) return 0;
  let words = pattern.length + 2;
  for (let i = 0; i < found.length; i++) words += 2 + found.get(i).length * (problem.width + 1);
  const out = newList<i32>(words);
  out.push(pattern.length);
  for (let i = 0; i < pattern.length; i++) out.push(pattern.get(i));
  for (let i = 0; i < found.length; i++) {
    let multiplicity = 1;
    for (let j = 0; j < found.length && multiplicity; j++) {
      if (j !== i && areEqual(found.get(i), found.get(j))) multiplicity = j < i ? 0 : multiplicity + 1;
    }
    if (!multiplicity) continue;
    out.push(multiplicity);
    unpack(problem, found.get(i), out);
  }
  out.push(0);
  return out.data;
}

/** Over Z or GF(m). */
export function factorRows(pointer: usize): usize {
  const problem = changetype<Problem>(pointer);
  const pattern = newList<i32>(problem.degree);
  return written(
    problem,
    factorTerms(packed(problem), problem.variables, problem.degree, problem.bound, pattern),
    pattern,
  );
}

/**
 * Over a number field. The factors are monic, with their coordinates modulo m.
 * @param tables as for `factorConjugates`, and then 1/μ′ at each root
 */
export function factorRowsOverField(pointer: usize, tables: usize): usize {
  const problem = changetype<Problem>(pointer);
  const d = problem.dimension;
  const candidates = factorConjugates(
    packed(problem),
    problem.variables,
    problem.degree,
    d,
    tables,
    problem.bound,
  );
  const weights = newList<u32>(0);
  weights.data = at(tables, d + d * d);
  const found = newList<Terms>(candidates.length);
  for (let i = 0; i < candidates.length; i++)
    found.push(combineConjugates(candidates.get(i), weights, at(tables, d)));
  return written(problem, found, newList<i32>(0));
}
