// Factors a small polynomial f, of total degree D, over GF(m), or over Z modulo one prime that exceeds all bounds.
//
// On a line where f keeps degree D, each factor keeps its total degree and leads with a constant. So there are no
// contents and no leading coefficients to find: a factor of degree d is a product of lifted factors of the image, cut
// off at order d. Subsets are tried by ascending degree, so each factor found is irreducible, and so is the rest when
// all subsets up to half its degree have failed.
import { allocate, mark, release } from '../shared/arena';
import { multiplyScalars, scalarInverse } from '../shared/lanes';
import { m } from '../word/residues';
import { irreducibleFactors } from './degrees';
import { lift } from './lift';
import { expand, inverseOf, Line, randomLine, termsOf } from './line';
import { List, newList } from './list';
import { derivative, gcd, Poly } from './poly';
import {
  addProductsOfDegree,
  codeOf,
  countMonomials,
  Monomials,
  monomialsUpTo,
  newSeries,
  Series,
} from './series';
import { divide, Division, lastQuotient, newTerms, powerOf, Terms } from './terms';

/** Over a field with few elements most lines are bad. Over a large one, a bad line points to a repeated factor. */
const LINES_IN_SMALL_FIELDS: i32 = 60;
/** The most terms that are evaluated in the search for a good one. */
const TERMS_ON_LINES: i32 = 1000;
/** The search gives up after this many subsets, or when a lift would take more products or codes than this. */
const MOST_SUBSETS: i32 = 2000;
const MOST_PRODUCTS: f64 = 600_000;
const MOST_CODES: i32 = 1 << 16;

/** The state of one search. */
@unmanaged
class Search {
  found: List<Terms>;
  variables: i32;
  /** Over Z, a bound on ‖g‖₁ for each multiple g of a factor that leads as f does, up to degree D/2. Over GF(m), 0. */
  bound: i32;
  /** What is left of f, its degree, and the factors of its image. */
  rest: Terms;
  degree: i32;
  images: List<Poly>;
  line: Line;
  monomials: Monomials;
  lifted: List<Series>;
  subset: List<i32>;
  subsetsLeft: i32;
}

const enum Outcome {
  Found,
  Nothing,
  GaveUp,
}

/** Finds a line on which f keeps its degree and, if there is anything to lift, stays square-free. */
function chooseLine(search: Search): bool {
  const all = monomialsUpTo(search.variables - 1, 0);
  const more = m < 64 ? min(LINES_IN_SMALL_FIELDS, TERMS_ON_LINES / search.rest.length) : 0;
  for (let tries = max(3, more); tries > 0; tries--) {
    search.line = randomLine(search.variables);
    const image = expand(all, search.rest, search.degree, search.line).poly(0);
    if (image.length <= search.degree) continue;
    if (search.variables > 1 && gcd(image, derivative(image)).length > 1) continue;
    search.images = irreducibleFactors(image);
    return true;
  }
  return false;
}

/** Lifts the factors of what is left, unless that would cost too much. */
function liftTo(search: Search, order: i32): bool {
  const others = search.variables - 1;
  const products = (countMonomials(2 * others, order) * search.degree * search.degree) / 2;
  if (products > MOST_PRODUCTS || codeOf(others, order, 0) > MOST_CODES) return false;
  const all = (search.monomials = monomialsUpTo(others, others ? order : 0));
  search.lifted = lift(all, expand(all, search.rest, search.degree, search.line), search.images);
  return true;
}

/** In a true factor of degree d the coefficient of x^(d−1) is linear in the y. It is the sum of those of the subset. */
function hasLinearTrace(search: Search): bool {
  const all = search.monomials;
  for (let row = 0; row < all.count; row++) {
    if (all.degrees.get(row) < 2) continue;
    let sum: u64 = 0;
    for (let k = 0; k < search.subset.length; k++) {
      const i = search.subset.get(k);
      sum += search.lifted.get(i).coefficient(row, search.images.get(i).length - 2);
    }
    if (sum % <u64>m) return false;
  }
  return true;
}

/** The product of the subset, which has this degree, in the original variables and up to a constant. */
function candidateOf(search: Search, degree: i32): Terms {
  const all = search.monomials;
  let product = search.lifted.get(search.subset.get(0));
  for (let k = 1; k < search.subset.length; k++) {
    const next = newSeries(all, degree + 1);
    for (let d = 0; d <= min(degree, all.order); d++)
      addProductsOfDegree(all, next, product, search.lifted.get(search.subset.get(k)), d);
    product = next;
  }
  const terms = termsOf(all, product, degree);
  return all.count > 1 ? termsOf(all, expand(all, terms, degree, inverseOf(search.line)), degree) : terms;
}

/** Makes g monic or, over Z, reads it as integers and makes it primitive. Returns false if those pass the bound. */
function normalize(search: Search, g: Terms): bool {
  const lead: u32 = search.bound ? search.rest.coefficient(0) : 1;
  const scale = multiplyScalars(lead, scalarInverse(g.coefficient(0), m), m);
  let norm: i64 = 0;
  for (let i = 0; i < g.length; i++) {
    const c = multiplyScalars(g.coefficient(i), scale, m);
    g.setCoefficient(i, search.bound && c > m >> 1 ? c - m : c);
    norm += abs(g.coefficient(i));
  }
  if (!search.bound) return true;
  if (norm > search.bound) return false;
  let content = 0;
  for (let i = 0; i < g.length; i++) {
    for (let c = abs(g.coefficient(i)); c && content !== 1;) {
      const rest = content % c;
      content = c;
      c = rest;
    }
  }
  for (let i = 0; i < g.length; i++) g.setCoefficient(i, g.coefficient(i) / content);
  return true;
}

function removeSubset(search: Search): void {
  let kept = 0;
  for (let i = 0, k = 0; i < search.images.length; i++) {
    if (k < search.subset.length && search.subset.get(k) === i) k++;
    else {
      search.images.set(kept, search.images.get(i));
      search.lifted.set(kept++, search.lifted.get(i));
    }
  }
  search.images.length = search.lifted.length = kept;
}

/** The lift goes to the order of a subset only once that has passed the test of the trace at a lower one. */
function trySubset(search: Search, degree: i32): Outcome {
  if (--search.subsetsLeft < 0) return Outcome.GaveUp;
  if (!hasLinearTrace(search)) return Outcome.Nothing;
  if (search.variables > 1 && search.monomials.order < degree) {
    if (!liftTo(search, degree)) return Outcome.GaveUp;
    if (!hasLinearTrace(search)) return Outcome.Nothing;
  }
  const height = mark();
  const g = candidateOf(search, degree);
  const division = normalize(search, g) ? divide(search.rest, g, search.bound > 0) : Division.Inexact;
  if (division !== Division.Exact) {
    release(height);
    return division === Division.Inexact ? Outcome.Nothing : Outcome.GaveUp;
  }
  search.found.push(g);
  search.rest = lastQuotient;
  search.degree -= degree;
  removeSubset(search);
  return Outcome.Found;
}

/** Completes the subset in every way from factor `first` on, with `missing` more degrees. */
function trySubsets(search: Search, degree: i32, first: i32, missing: i32): Outcome {
  if (!missing) return trySubset(search, degree);
  for (let i = first; i < search.images.length && search.images.get(i).length - 1 <= missing; i++) {
    if (--search.subsetsLeft < 0) return Outcome.GaveUp;
    search.subset.push(i);
    const outcome = trySubsets(search, degree, i + 1, missing + 1 - search.images.get(i).length);
    search.subset.length--;
    if (outcome !== Outcome.Nothing) return outcome;
  }
  return Outcome.Nothing;
}

/** Takes out all factors but the last. Returns false if it gave up. */
function searchSubsets(search: Search): bool {
  if (search.images.length > 1 && !liftTo(search, min(2, search.degree >> 1))) return false;
  for (let d = 1; 2 * d <= search.degree && search.images.length > 1;) {
    const outcome = trySubsets(search, d, 0, d);
    if (outcome === Outcome.GaveUp) return false;
    if (outcome === Outcome.Nothing) d++;
  }
  return true;
}

function sparse(f: Poly): Terms {
  const terms = newTerms(f.length);
  for (let k = f.length - 1; k >= 0; k--) if (f.get(k)) terms.push(powerOf(0, k), f.get(k));
  return terms;
}

/**
 * The irreducible factors, each as often as it divides, or none if the search gave up. Over Z, f is primitive with a
 * positive lead, and m is above twice the bound and every coefficient. Over GF(m), f is monic and the bound is 0.
 * @param pattern gets the degree of each irreducible factor of the image
 */
export function factorTerms(
  f: Terms,
  variables: i32,
  degree: i32,
  bound: i32,
  pattern: List<i32>,
): List<Terms> {
  const search = changetype<Search>(allocate(offsetof<Search>()));
  const found = (search.found = newList<Terms>(degree));
  search.rest = f;
  search.variables = variables;
  search.degree = degree;
  search.bound = bound;
  search.subset = newList<i32>(degree);
  search.subsetsLeft = MOST_SUBSETS;
  if (!chooseLine(search)) return found;
  for (let i = 0; i < search.images.length; i++) pattern.push(search.images.get(i).length - 1);
  if (variables === 1 && !bound) {
    for (let i = 0; i < search.images.length; i++) found.push(sparse(search.images.get(i)));
  } else if (searchSubsets(search)) found.push(search.rest);
  else found.length = 0;
  return found;
}
