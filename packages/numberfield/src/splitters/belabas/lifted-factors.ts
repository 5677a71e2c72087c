import { log2, type Poly, type Run } from '@polyfactor/core';
import { coefficientColumns, type Column, type Partition, startLift, type Verdict } from '@polyfactor/zx';
import type { Algebraic } from '../../modular/image.js';
import type { NumberField } from '../../number-field.js';
import { type IntegralMultiple, valueAtPrimitive } from '../bounds.js';
import type { IdealLattice } from './ideal-lattice.js';
import type { PrimeIdealChoice } from './prime-ideal.js';

/** The factors of f modulo one power of a prime ideal, and what can be read from them. */
export class LiftedFactors {
  /** The irreducible factors, once a partition has been extracted. */
  found: Poly<Algebraic>[] = [];
  private readonly image: Poly<bigint>;
  private readonly factors: readonly Poly<bigint>[];

  constructor(
    private readonly field: NumberField,
    private readonly f: Poly<Algebraic>,
    private readonly integral: IntegralMultiple,
    private readonly choice: PrimeIdealChoice,
    residues: readonly Poly<bigint>[],
    private readonly lattice: IdealLattice,
    private readonly run: Run,
  ) {
    const [{ place }, { embedding }] = [choice, lattice];
    const { precision } = embedding;
    this.image = embedding.imageOf(integral.polynomial);
    const { raise } = startLift(
      { place, polynomial: this.image, factors: residues, firstTarget: precision },
      run,
    );
    this.factors = raise(precision, f.degree).map((factor) => place.resize(factor, precision));
  }

  /** The coefficients of F·g′/g, each cut into one column for each dimension, for as long as the bounds leave room. */
  *columns(): Generator<Column, void> {
    const local = { place: this.choice.place, polynomial: this.image, factors: this.factors };
    for (const coefficient of coefficientColumns(
      local,
      this.integral.bounds,
      this.lattice.embedding.precision,
      this.run.deadline,
    )) {
      let hasRoom = false;
      for (const column of this.lattice.columnsFrom(coefficient)) {
        hasRoom = true;
        yield column;
      }
      if (!hasRoom) return;
    }
  }

  /** If every class is a true factor, these are the irreducible ones. The largest is the cofactor of the others. */
  extract(partition: Partition): Verdict {
    const classes = partition
      .map((members) => ({ members, degree: members.reduce((sum, i) => sum + this.factors[i].degree, 0) }))
      .sort((a, b) => a.degree - b.degree);
    if (!classes.every(({ degree }) => this.choice.degrees.has(degree))) return 'refuted';
    const found: Poly<Algebraic>[] = [];
    let rest: Poly<Algebraic> | undefined = this.f;
    for (const { members, degree } of classes.slice(0, -1)) {
      const candidate = this.candidate(members);
      rest = candidate && rest.divideExactly(candidate);
      if (!candidate || !rest) {
        // A false class can agree with many columns. Past the bound, more columns must be read, and not more digits.
        return log2(this.lattice.embedding.modulus) < this.field.dimension * this.integral.factorBits(degree)
          ? 'imprecise'
          : 'refuted';
      }
      found.push(candidate);
    }
    this.found = [...found, rest];
    return 'extracted';
  }

  /** For a true factor g, lc(F)·g has integral coefficients. They come back times χ′(θ), which going monic removes. */
  private candidate(members: readonly number[]): Poly<Algebraic> | undefined {
    const { field, run } = this;
    const product = this.factors[0].ring
      .product(members.map((i) => this.factors[i]))
      .scale(this.image.leadingCoefficient);
    const coefficients: Algebraic[] = [];
    for (const image of product.coefficients()) {
      run.deadline.check();
      const u = this.lattice.reconstruct(image);
      if (!u) return undefined;
      coefficients.push(valueAtPrimitive(field, u));
    }
    return field.polynomials.fromCoefficients(coefficients).monic();
  }
}
