// Between the wrapper's rows of exponents and packed terms.
import { at } from '../shared/lanes';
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

  /** @inline */
  word(index: i32): i32 {
    return load<i32>(at(changetype<usize>(this), index), offsetof<Problem>());
  }
}

function packed(problem: Problem): Terms {
  const lowest = problem.variables;
  const coefficients = lowest + problem.width;
  const f = newTerms(problem.length);
  for (let i = 0, row = coefficients + problem.length; i < problem.length; i++, row += problem.width) {
    let monomial: u64 = 0;
    for (let v = 0; v < problem.variables; v++)
      monomial += powerOf(v, problem.word(row + problem.word(v)) - problem.word(lowest + problem.word(v)));
    f.push(monomial, problem.word(coefficients + i));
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
  for (let i = 0; i < g.length; i++) {
    const row = out.length;
    for (let column = 0; column < problem.width; column++) out.push(0);
    for (let v = 0; v < problem.variables; v++) out.set(row + problem.word(v), exponentIn(g.monomial(i), v));
  }
}

/**
 * Returns 0 if the search gave up. Otherwise it returns the number of factors of the image and their degrees, then each
 * distinct factor with its multiplicity first, and then 0.
 */
export function factorRows(pointer: usize): usize {
  const problem = changetype<Problem>(pointer);
  const pattern = newList<i32>(problem.degree);
  const found = factorTerms(packed(problem), problem.variables, problem.degree, problem.bound, pattern);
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
