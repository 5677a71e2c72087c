// Lifts the factors of f in Z[x] to m^k and searches their subsets, where m^(k−1) bounds lc(f)·g/lc(g) for each factor g
// of up to half the degree. The top digit is spare, so it tells nearly all false subsets from the true ones. The short
// products, by ascending degree, are the irreducible factors if they divide f, and the caller checks that.
import { allocate, allocateZeros, mark, release } from '../shared/arena';
import { at } from '../shared/lanes';
import { addMultiple, m } from '../word/residues';
import {
  addRowProduct,
  coefficientOf,
  Digits,
  digitsAt,
  isShort,
  multiplyDigits,
  newDigits,
  takeDigits,
} from './digits';
import { List, newList } from './list';
import { copyOf, inverseModulo, multiply, Poly, polyAt, quotient, remainder } from './poly';

/** The search gives up after this many products of polynomials have failed. */
const MOST_FAILURES: i32 = 40;

let precision: i32 = 0;
let lead = changetype<Digits>(0);
let factors = changetype<List<Digits>>(0);
let constants = changetype<List<Digits>>(0);
/** A bit for each factor that has been taken. */
let taken: u32 = 0;
let failuresLeft: i32 = 0;

/**
 * Finds one digit of all factors at each step. The partial products lc(f)·a₁⋯aᵢ are kept digit by digit, with their
 * carries. Their new digit is found twice: without the factors' own, which gives the error, and then with them.
 */
function lift(f: Digits, images: List<Poly>): void {
  const r = images.length;
  const image = polyAt(f.data, f.length);
  const products = newList<Digits>(r + 1);
  const carries = newList<usize>(r);
  const inverses = newList<Poly>(r);
  const trial = allocate(8 * f.length);
  products.push(lead);
  for (let i = 0; i < r; i++) {
    const a = images.get(i);
    factors.push(newDigits(a.length, precision));
    memory.copy(factors.get(i).data, a.data, 4 * a.length);
    products.push(newDigits(products.get(i).length + a.length - 1, precision));
    carries.push(allocateZeros(8 * f.length));
    inverses.push(inverseModulo(quotient(image, a), a));
    addRowProduct(carries.get(i), products.get(i), 0, factors.get(i), 0);
    takeDigits(carries.get(i), products.get(i + 1), 0);
  }
  for (let j = 1; j < precision; j++) {
    const height = mark();
    for (let i = 0; i < r; i++) {
      for (let l = 1; l < j; l++) addRowProduct(carries.get(i), products.get(i), l, factors.get(i), j - l);
      memory.copy(trial, carries.get(i), 8 * f.length);
      addRowProduct(trial, products.get(i), j, factors.get(i), 0);
      takeDigits(trial, products.get(i + 1), j);
    }
    const words = copyOf(polyAt(f.row(j), f.length), f.length).data;
    addMultiple(words, products.get(r).row(j), f.length, m - 1);
    const error = polyAt(words, f.length);
    for (let i = 0; i < r; i++) {
      const a = images.get(i);
      const digit = remainder(multiply(inverses.get(i), remainder(error, a)), a);
      memory.copy(factors.get(i).row(j), digit.data, 4 * digit.length);
      addRowProduct(carries.get(i), products.get(i), j, factors.get(i), 0);
      addRowProduct(carries.get(i), products.get(i), 0, factors.get(i), j);
      takeDigits(carries.get(i), products.get(i + 1), j);
    }
    release(height);
  }
}

function productOf(subset: u32): Digits {
  let product = lead;
  for (; subset; subset &= subset - 1) product = multiplyDigits(product, factors.get(ctz(subset)), precision);
  return product;
}

/**
 * Completes the subset from factor `first` on, by `missing` degrees. Returns the first whose product is short, or 0.
 * @param constant the constant term of the product so far, which is tested first
 */
function complete(subset: u32, first: i32, missing: i32, constant: Digits): u32 {
  if (!missing) {
    if (!isShort(constant, precision)) return 0;
    if (isShort(productOf(subset), precision)) return subset;
    failuresLeft--;
  }
  for (let i = first; i < factors.length && factors.get(i).length - 1 <= missing && failuresLeft > 0; i++) {
    if ((taken >> i) & 1) continue;
    const height = mark();
    const next = multiplyDigits(constant, constants.get(i), precision);
    const found = complete(subset | (1 << i), i + 1, missing + 1 - factors.get(i).length, next);
    release(height);
    if (found) return found;
  }
  return 0;
}

/**
 * Returns a list of the short products, which leaves out the factor of highest degree, or 0 if the search gave up.
 * @param images the length and the words of each monic factor modulo m, by ascending degree; at most 31 of them
 * @param step divides the degree of every true factor
 */
export function liftAndSearch(words: usize, length: i32, k: i32, images: usize, r: i32, step: i32): usize {
  const f = digitsAt(words, length);
  const residues = newList<Poly>(r);
  for (let i = 0; i < r; i++, images = at(images, 1 + load<i32>(images)))
    residues.push(polyAt(at(images, 1), load<i32>(images)));
  precision = k;
  lead = coefficientOf(f, length - 1, k);
  factors = newList<Digits>(r);
  constants = newList<Digits>(r);
  taken = 0;
  failuresLeft = MOST_FAILURES;
  lift(f, residues);
  for (let i = 0; i < r; i++) constants.push(coefficientOf(factors.get(i), 0, k));
  const found = newList<Digits>(r);
  for (let d = step, left = length - 1; 2 * d <= left;) {
    const subset = complete(0, 0, d, lead);
    if (failuresLeft <= 0) return 0;
    if (subset) {
      found.push(productOf(subset));
      taken |= subset;
      left -= d;
    } else d += step;
  }
  return changetype<usize>(found);
}
