import { type Poly, primeField, type Run, perRun } from '@polyfactor/core';
import type { NumberField } from '../../number-field.js';
import { perField } from '../../per-field.js';
import { chiOf } from '../bounds.js';
import { Embedding } from './embedding.js';
import { IdealLattice } from './ideal-lattice.js';

/** A lattice that is at hand serves if its precision is at most this many times the one needed. */
const SPARE_PRECISION = 3;

/** Precisions are rounded up to this many significant bits, so that like polynomials meet the same lattice. */
const PRECISION_BITS = 3;
/** The most lattices that are kept with a field. */
const KEPT_LATTICES = 64;

const embeddingsOf = perField(() => new Map<bigint, Embedding | undefined>());
const latticesOf = perField(() => new Map<string, IdealLattice>());
const idealsOf = perRun(() => new Map<NumberField, PrimeIdeals>());

/** A root of χ modulo p, if χ keeps its degree and stays square-free. */
function rootModulo(chi: Poly<bigint>, p: bigint): bigint | undefined {
  const image = primeField(p).polynomials.fromIntegers(chi.coefficients());
  if (image.degree < chi.degree) return undefined;
  const { x } = image.ring;
  const linear = image.gcd(image.asModulus().power(x, p).subtract(x));
  if (linear.degree === 0 || image.gcd(image.derivative()).degree > 0) return undefined;
  for (let root = 0n; ; root++) if (linear.evaluate(root) === 0n) return root;
}

/** A field's prime ideals (p, θ − root), one for each p that has any. All the polynomials of a run share them. */
export class PrimeIdeals {
  private readonly chi: Poly<bigint>;
  private readonly lattices = new Map<bigint, IdealLattice>();

  private constructor(
    private readonly field: NumberField,
    private readonly run: Run,
  ) {
    this.chi = chiOf(field);
  }

  static of(field: NumberField, run: Run): PrimeIdeals {
    const known = idealsOf(run);
    const ideals = known.get(field) ?? new PrimeIdeals(field, run);
    known.set(field, ideals);
    return ideals;
  }

  /** The map onto GF(p), if there is one. */
  embedding(p: bigint): Embedding | undefined {
    const { field, chi } = this;
    const embeddings = embeddingsOf(field);
    if (!embeddings.has(p)) {
      const root = field.matrix.some(({ denominator }) => denominator % p === 0n)
        ? undefined
        : rootModulo(chi, p);
      embeddings.set(p, root === undefined ? undefined : Embedding.of(field, chi, p, 1, root));
    }
    return embeddings.get(p);
  }

  /** The lattice of a power of the embedding's kernel, to at least this exponent. */
  lattice({ prime, root }: Embedding, precision: number, weight: number): IdealLattice {
    const { field, run } = this;
    const known = this.lattices.get(prime);
    const excess = (known?.embedding.precision ?? 0) / precision;
    if (known && excess >= 1 && excess <= SPARE_PRECISION) return known;
    const unit = 2 ** Math.max(0, Math.ceil(Math.log2(precision)) - PRECISION_BITS);
    const lattice = run.stage('ideal-lattice', {}, () => {
      const reduced = this.reduced(prime, root, unit * Math.ceil(precision / unit), weight);
      run.emit('lattice:reduced', {
        dimension: field.dimension,
        columns: field.dimension,
        swaps: reduced.swaps,
      });
      return reduced;
    });
    this.lattices.set(prime, lattice);
    return lattice;
  }

  /** It depends on the field, the prime and the precision alone, so it is kept with the field. */
  private reduced(prime: bigint, root: bigint, precision: number, weight: number): IdealLattice {
    const { field, run } = this;
    const [kept, key] = [latticesOf(field), `${prime}^${precision}`];
    const known = kept.get(key);
    if (known) return known;
    const embedding = Embedding.of(field, this.chi, prime, precision, root);
    if (!embedding) throw new Error('an embedding modulo p does not lift');
    const lattice = new IdealLattice(embedding, weight, field.dimension, run.deadline);
    if (kept.size === KEPT_LATTICES) kept.clear();
    kept.set(key, lattice);
    return lattice;
  }
}
