// Distinct-degree and equal-degree factoring in GF(q)[x] (Cantor and Zassenhaus), with Frobenius's map as a matrix.
import { allocate } from '../shared/arena';
import { m } from '../word/residues';
import { binaryFactors, MOST_BITS } from './binary';
import { addScaled, order, randomElement } from './field';
import { List, newList } from './list';
import { frobenius, frobeniusOfX, Modulus, modulusOf, multiplyModulo, power } from './modulus';
import { copyOf, gcd, monic, plusTerm, Poly, polyAt, quotient } from './poly';

/** Products of distinct irreducibles of one degree each. A repeated factor is in several. The wrapper reads all fields. */
@unmanaged
class Parts {
  products: List<Poly>;
  degrees: List<i32>;
  /** x^q modulo the product of them all. */
  image: Poly;
}

/** A product modulo f costs a third of a gcd. So from this degree on, one gcd first tests this many degrees at once. */
const BLOCK: i32 = 4;

/** Takes the irreducible factors of degree d out of `rest`, which has none of lower degree, and returns what is left. */
function takePart(parts: Parts, rest: Poly, g: Poly, d: i32): Poly {
  for (; g.length > 1; g = gcd(rest, g)) {
    parts.products.push(g);
    parts.degrees.push(d);
    rest = quotient(rest, g);
  }
  return rest;
}

/** x^(q^d) − x is the product of the monic irreducible polynomials whose degree divides d. */
function partsOf(f: Poly): Parts {
  const parts = changetype<Parts>(allocate(offsetof<Parts>()));
  parts.products = newList<Poly>(f.length);
  parts.degrees = newList<i32>(f.length);
  parts.image = f;
  let rest = f;
  if (f.length > 2) {
    const modulus = modulusOf(f);
    const block = newList<Poly>(BLOCK);
    let powerOfX = (parts.image = frobeniusOfX(modulus));
    for (let first = 1; 2 * first < rest.length; first += block.length) {
      let product = f;
      block.length = 0;
      for (let d = first; d < first + (first < BLOCK ? 1 : BLOCK) && 2 * d < rest.length; d++) {
        if (d > 1) powerOfX = frobenius(modulus, parts.image, powerOfX);
        block.push(plusTerm(powerOfX, m - 1, 1));
        product = d === first ? block.get(0) : multiplyModulo(modulus, product, block.get(d - first));
      }
      const common = gcd(rest, product);
      for (let i = 0; i < block.length && common.length > 1; i++)
        rest = takePart(
          parts,
          rest,
          block.length > 1 ? gcd(gcd(common, block.get(i)), rest) : common,
          first + i,
        );
    }
  }
  takePart(parts, rest, rest, rest.length - 1);
  return parts;
}

/** a^((q−1)/2) − 1 or, in characteristic 2, a + a² + a⁴ + … + a^(q/2). */
function splitter(modulus: Modulus, a: Poly): Poly {
  if (m > 2) return plusTerm(power(modulus, a, order >> 1), m - 1, 0);
  const sum = copyOf(a, modulus.n).data;
  for (let exponent: u32 = 2; exponent < order; exponent *= 2) {
    a = multiplyModulo(modulus, a, a);
    addScaled(sum, a.data, a.length, 1);
  }
  return polyAt(sum, modulus.n);
}

/** The trace of a random element lies in GF(q) modulo each factor, where `splitter` takes it to 0 half of the time. */
function split(g: Poly, d: i32, image: Poly, factors: List<Poly>): void {
  const n = g.length - 1;
  if (n === d) return factors.push(g);
  const modulus = modulusOf(g);
  for (;;) {
    const sum = newList<u32>(n);
    for (let i = 0; i < n; i++) sum.push(randomElement());
    let conjugate = polyAt(copyOf(sum, n).data, n);
    for (let i = 1; i < d; i++) {
      conjugate = frobenius(modulus, image, conjugate);
      addScaled(sum.data, conjugate.data, conjugate.length, 1);
    }
    const half = gcd(g, splitter(modulus, polyAt(sum.data, n)));
    if (half.length === 1 || half.length === g.length) continue;
    split(half, d, image, factors);
    return split(quotient(g, half), d, image, factors);
  }
}

/** The monic irreducible factors of an f that is not constant, each as often as it divides, by ascending degree. */
export function irreducibleFactors(f: Poly): List<Poly> {
  if (order === 2 && f.length <= MOST_BITS) return binaryFactors(f);
  const parts = partsOf(monic(f));
  const factors = newList<Poly>(f.length);
  for (let i = 0; i < parts.products.length; i++)
    split(parts.products.get(i), parts.degrees.get(i), parts.image, factors);
  return factors;
}

/** The first stage alone. */
export function distinctDegrees(f: usize, length: i32): usize {
  return changetype<usize>(partsOf(monic(polyAt(f, length))));
}

/** The second stage, for one part. */
export function equalDegrees(g: usize, length: i32, d: i32, image: usize, imageLength: i32): usize {
  const factors = newList<Poly>(length);
  split(polyAt(g, length), d, polyAt(image, imageLength), factors);
  return changetype<usize>(factors);
}
