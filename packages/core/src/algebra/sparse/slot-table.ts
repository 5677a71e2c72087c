import { Deadline } from '../../deadline.js';
import { Z } from '../rings/integers.js';
import { Residues } from '../rings/residues.js';
import type { Ring } from '../rings/ring.js';
import { degreesOf, hasRing, type TermList } from './term-list.js';
import { TermSum } from './term-sum.js';

/** Terms that are ready to be added many times over. */
interface Addend<E> {
  readonly slots: Int32Array;
  readonly coefficients: readonly E[];
  /** The coefficients as doubles, where they are integers or residues, and the largest size among them. */
  readonly doubles: Float64Array;
  readonly height: number;
}

/** A sum of terms, with a slot for each monomial below the radices. The radices multiply to less than 2³¹. */
class SlotTable<E> {
  /** The part of each sum that was found in doubles. No entry is larger than `reach`, so all are exact. */
  private readonly doubles: Float64Array;
  private reach = 0;
  /** The rest of each sum. A slot holds its place in `sums`, or 0 while it is empty. */
  private readonly places: Int32Array;
  private readonly sums: E[];

  constructor(
    private readonly ring: Ring<E>,
    private readonly radices: readonly number[],
  ) {
    const size = radices.reduce((product, radix) => product * radix, 1);
    [this.doubles, this.places, this.sums] = [new Float64Array(size), new Int32Array(size), [ring.zero]];
  }

  prepare(f: TermList<E>): Addend<E> {
    const [{ radices }, { width, exponents, coefficients }] = [this, f];
    const isIntegral = hasRing(f, Z) || f.ring instanceof Residues;
    const [slots, doubles] = [new Int32Array(coefficients.length), new Float64Array(coefficients.length)];
    let height = isIntegral ? 0 : Infinity;
    for (let term = 0; term < slots.length; term++) {
      let slot = 0;
      for (let v = 0; v < width; v++) slot = slot * radices[v] + exponents[term * width + v];
      slots[term] = slot;
      if (isIntegral) height = Math.max(height, Math.abs((doubles[term] = Number(coefficients[term]))));
    }
    return { slots, coefficients, doubles, height };
  }

  /** Adds the terms times the scalar and the monomial in slot number `offset`. */
  addMultiple({ slots, coefficients, doubles, height }: Addend<E>, scalar: E, offset: number): void {
    const factor = height < Infinity ? Number(scalar) : Infinity;
    if (this.reach + Math.abs(factor) * height <= Number.MAX_SAFE_INTEGER) {
      this.reach += Math.abs(factor) * height;
      const table = this.doubles;
      for (let j = 0; j < slots.length; j++) table[offset + slots[j]] += factor * doubles[j];
      return;
    }
    const { ring, places, sums } = this;
    for (let j = 0; j < slots.length; j++) {
      const [slot, c] = [offset + slots[j], ring.multiply(scalar, coefficients[j])];
      if (places[slot] === 0) places[slot] = sums.push(c) - 1;
      else sums[places[slot]] = ring.add(sums[places[slot]], c);
    }
  }

  /** The next slot below this one that may hold a term, or −1. */
  below(slot: number = this.places.length): number {
    const { doubles, places } = this;
    do slot--;
    while (slot >= 0 && doubles[slot] === 0 && places[slot] === 0);
    return slot;
  }

  coefficient(slot: number): E {
    const { ring, doubles, places, sums } = this;
    if (doubles[slot] === 0) return sums[places[slot]];
    const exact = ring.fromInteger(BigInt(doubles[slot]));
    return places[slot] === 0 ? exact : ring.add(exact, sums[places[slot]]);
  }

  /** Writes the exponents of a slot's monomial. */
  monomial(slot: number, exponents: Int32Array): Int32Array {
    const { radices } = this;
    for (let v = radices.length - 1; v >= 0; slot = (slot / radices[v--]) | 0)
      exponents[v] = slot % radices[v];
    return exponents;
  }
}

/** f·g, where neither is zero. Each radix exceeds the degree of the product in its variable. */
export function tableProduct<E>(
  f: TermList<E>,
  g: TermList<E>,
  radices: readonly number[],
  deadline?: Deadline,
): TermList<E> {
  const table = new SlotTable(f.ring, radices);
  const right = table.prepare(g);
  table.prepare(f).slots.forEach((slot, term) => {
    table.addMultiple(right, f.coefficients[term], slot);
    (deadline ?? Deadline.NEVER).check();
  });
  const [product, exponents] = [new TermSum(f.ring, f.width), new Int32Array(f.width)];
  for (let slot = table.below(); slot >= 0; slot = table.below(slot))
    product.addTerm(table.coefficient(slot), table.monomial(slot, exponents));
  return product.finish();
}

/**
 * f/g if that is a polynomial, for g ≠ 0. It is long division in a table with a slot for every monomial within the
 * degrees of f, so it suits an f that has a fair share of those.
 */
export function tableQuotient<E>(
  f: TermList<E>,
  g: TermList<E>,
  deadline?: Deadline,
): TermList<E> | undefined {
  const { ring, width } = f;
  const [above, below] = [degreesOf(f), degreesOf(g)];
  if (below.some((degree, v) => degree > above[v])) return f.coefficients.length === 0 ? f : undefined;
  const table = new SlotTable(
    ring,
    above.map((degree) => degree + 1),
  );
  const [divisor, lead] = [table.prepare(g), g.coefficients[0]];
  const inverse = ring.divide(ring.one, lead);
  const [quotient, exponents] = [new TermSum(ring, width), new Int32Array(width)];
  table.addMultiple(table.prepare(f), ring.one, 0);
  for (let slot = table.below(); slot >= 0; slot = table.below(slot)) {
    const top = table.coefficient(slot);
    if (ring.isZero(top)) continue;
    const digit = inverse === undefined ? ring.divide(top, lead) : ring.multiply(top, inverse);
    if (digit === undefined) return undefined;
    table.monomial(slot, exponents);
    for (let v = 0; v < width; v++) {
      exponents[v] -= g.exponents[v];
      if (exponents[v] < 0 || exponents[v] > above[v] - below[v]) return undefined;
    }
    quotient.addTerm(digit, exponents);
    table.addMultiple(divisor, ring.negate(digit), slot - divisor.slots[0]);
    (deadline ?? Deadline.NEVER).check();
  }
  return quotient.finish();
}
