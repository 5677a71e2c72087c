// Factors a small polynomial f over Z[a], where a has a monic minimal polynomial μ of degree d with d roots modulo m.
//
// Each root gives an image of f over GF(m), and a factor g of f is a product of irreducible factors in each image.
// With ℓ = lc(f), the coefficients c of ℓ·g/lc(g) are algebraic integers, so μ′(a)·c has integer coordinates: those of
// Σ cᵢ·μ(y)/(y − αᵢ) over the roots αᵢ. A choice whose coordinates pass a bound is no factor. The first choices that do
// not, by ascending degree, are the irreducible factors if their product is f, and the caller checks that.
import { at, multiplyScalars, scalarInverse } from '../shared/lanes';
import { m } from '../word/residues';
import { List, newList } from './list';
import { factorTerms } from './search';
import { multiplyTerms, newTerms, Terms, totalDegree } from './terms';

/** The search gives up after this many steps. */
const MOST_STEPS: i32 = 5000;

/** The images of one polynomial, at each root in turn. */
export type Conjugates = List<Terms>;

let dimension: i32 = 0;
/** Row i holds the coefficients of μ(y)/(y − αᵢ). */
let cofactors: usize = 0;
let leads = changetype<List<u32>>(0);
let bound: u32 = 0;
/** For each root, the irreducible factors of what is left of the image, and a bit for each that is chosen. */
let factors = changetype<List<List<Terms>>>(0);
let masks = changetype<List<u32>>(0);
let chosen = changetype<Conjugates>(0);
let stepsLeft: i32 = 0;

/** Σ scales[i]·images[i]·(row i of the matrix): for each monomial of any image, d terms in a row. */
export function combineConjugates(images: Conjugates, scales: List<u32>, matrix: usize): Terms {
  const d = images.length;
  const next = newList<i32>(d);
  const values = newList<u32>(d);
  let capacity = 0;
  for (let i = 0; i < d; i++) {
    next.push(0);
    capacity += d * images.get(i).length;
  }
  const out = newTerms(capacity);
  for (let left = capacity; left > 0;) {
    let top: u64 = 0;
    for (let i = 0; i < d; i++)
      if (next.get(i) < images.get(i).length) top = max(top, images.get(i).monomial(next.get(i)));
    for (let i = 0; i < d; i++) {
      const k = next.get(i);
      const isHere = k !== images.get(i).length && images.get(i).monomial(k) === top;
      values.set(i, isHere ? multiplyScalars(images.get(i).coefficient(k), scales.get(i), m) : 0);
      next.set(i, k + i32(isHere));
      left -= d * i32(isHere);
    }
    for (let j = 0; j < d; j++) {
      let sum: u64 = 0;
      for (let i = 0; i < d; i++) sum += multiplyScalars(values.get(i), load<u32>(at(matrix, i * d + j)), m);
      out.push(top, <i32>(sum % <u64>m));
    }
  }
  return out;
}

function isWithinBound(): bool {
  const coordinates = combineConjugates(chosen, leads, cofactors);
  for (let k = 0; k < coordinates.length; k++) {
    const c = <u32>coordinates.coefficient(k);
    if (min(c, m - c) > bound) return false;
  }
  return true;
}

function productOf(all: List<Terms>, mask: u32): Terms {
  let product = all.get(ctz(mask));
  while ((mask &= mask - 1)) product = multiplyTerms(all.get(ctz(mask)), product);
  return product;
}

/** Completes the choice at this root, from factor `first` on and by `missing` degrees, and then at the later roots. */
function choose(root: i32, degree: i32, first: i32, missing: i32, mask: u32): bool {
  if (root === dimension) return isWithinBound();
  const all = factors.get(root);
  if (!missing) {
    masks.set(root, mask);
    chosen.set(root, productOf(all, mask));
    return (
      chosen.get(root).monomial(0) === chosen.get(0).monomial(0) && choose(root + 1, degree, 0, degree, 0)
    );
  }
  for (let i = first; i < all.length && --stepsLeft > 0; i++) {
    const own = totalDegree(all.get(i));
    if (own <= missing && choose(root, degree, i + 1, missing - own, mask | (1 << i))) return true;
  }
  return false;
}

/** Moves the chosen factors out of the images, and returns their products. */
function takeChoice(): Conjugates {
  const taken = newList<Terms>(dimension);
  for (let root = 0; root < dimension; root++) {
    const all = factors.get(root);
    taken.push(productOf(all, masks.get(root)));
    const length = all.length;
    all.length = 0;
    for (let i = 0; i < length; i++) if (!((masks.get(root) >> i) & 1)) all.push(all.get(i));
  }
  return taken;
}

/** The monic image at a root, from d terms in a row for each monomial. It is empty if the leading term vanishes. */
function imageAt(f: Terms, root: u32): Terms {
  const image = newTerms(f.length / dimension);
  for (let k = 0, inverse: u32 = 0; k < f.length; k += dimension) {
    let value: i64 = 0;
    for (let j = dimension - 1; j >= 0; j--)
      value = (value * root + f.coefficient(k + j) + 2 * <i64>m) % <i64>m;
    if (k === 0) {
      leads.push(<u32>value);
      inverse = scalarInverse(<u32>value, m);
    }
    if (value && inverse) image.push(f.monomial(k), multiplyScalars(<u32>value, inverse, m));
  }
  return image;
}

/**
 * The monic candidates for the irreducible factors, or none if the search gave up. The degree is at most 32.
 * @param f has d terms in a row for each monomial, with the coordinates of its coefficient
 * @param tables the d roots, and then the rows of `cofactors`
 */
export function factorConjugates(
  f: Terms,
  variables: i32,
  degree: i32,
  d: i32,
  tables: usize,
  limit: u32,
): List<Conjugates> {
  const found = newList<Conjugates>(degree);
  dimension = d;
  cofactors = at(tables, d);
  bound = limit;
  leads = newList<u32>(d);
  masks = newList<u32>(d);
  factors = newList<List<Terms>>(d);
  chosen = newList<Terms>(d);
  chosen.length = d;
  stepsLeft = MOST_STEPS;
  for (let root = 0; root < d; root++) {
    const image = imageAt(f, load<u32>(at(tables, root)));
    if (totalDegree(image) < degree) return found;
    factors.push(factorTerms(image, variables, degree, 0, newList<i32>(degree)));
    if (!factors.get(root).length) return found;
  }
  for (let k = 1, left = degree; 2 * k <= left;) {
    if (choose(0, k, 0, k, 0)) {
      found.push(takeChoice());
      left -= k;
    } else if (stepsLeft > 0) k++;
    else return newList<Conjugates>(0);
  }
  for (let root = 0; root < d; root++) masks.set(root, u32.MAX_VALUE >> (32 - factors.get(root).length));
  found.push(takeChoice());
  return found;
}
