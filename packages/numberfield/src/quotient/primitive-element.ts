import {
  type Extension,
  type FieldContext,
  formatProduct,
  isFiniteField,
  type Poly,
  PolyfactorError,
  Polynomial,
  Random,
  tabulate,
} from '@polyfactor/core';
import { embedPoly, generatorsOf, linearForm } from '../linear-forms.js';
import { type Operations, operationsOf } from '../operations.js';
import type { QuotientField } from './field.js';
import type { Vector } from './vectors.js';

/** An element that generates the whole field. */
export interface PrimitiveElement<G, E> {
  readonly element: E;
  /** Monic, irreducible, and of the degree of the field. */
  readonly minimalPolynomial: Poly<G>;
  /** The characteristic polynomials of the first generators, as many as were tried. */
  readonly ofGenerators: readonly Poly<G>[];
}

/** The generators first, which give the plainest evidence. Then forms, all but finitely many of which separate. */
function* candidates<G, E>(algebra: Extension<G, E>): Generator<E, never> {
  const { ground, dimension } = algebra;
  yield* generatorsOf(algebra);
  for (let attempt = 1, random = new Random(1); ; attempt++) {
    yield isFiniteField(ground)
      ? algebra.fromCoordinates(tabulate(dimension, () => ground.random(random)))
      : linearForm(algebra, attempt);
  }
}

/**
 * Proves a quotient to be a field, by an element whose characteristic polynomial is irreducible.
 * @throws `not-a-field`, with an element whose minimal polynomial is reducible
 */
export function provePrimitiveElement<R, G>(
  algebra: QuotientField<R, G>,
  context: FieldContext,
  operations: Pick<Operations<G, Vector<R>>, 'characteristicPolynomial'> = operationsOf(algebra),
): PrimitiveElement<G, Vector<R>> {
  const { ground } = algebra;
  const ofGenerators: Poly<G>[] = [];
  for (const elements = candidates(algebra); ; context.deadline.check()) {
    const element = elements.next().value;
    const matrix = algebra.algebra.matrixOf(element, context.deadline).map((row) => algebra.coordinates(row));
    const characteristic = operations.characteristicPolynomial(matrix, context.deadline);
    const generator = algebra.generators.at(ofGenerators.length);
    if (generator !== undefined) ofGenerators.push(characteristic);
    const { factors } = context.factor(Polynomial.fromDense(characteristic, generator ?? 'X'));
    if (factors.length === 1 && factors[0].factor.toDense().derivative().isZero()) {
      throw new PolyfactorError(
        'unsupported',
        `${algebra.name} is inseparable: ${factors[0].factor.toString()} has derivative 0`,
      );
    }
    if (factors.length === 1 && factors[0].multiplicity === 1)
      return { element, minimalPolynomial: characteristic, ofGenerators };

    const [{ factor }] = factors;
    const value = embedPoly(algebra, factor.toDense()).evaluate(element);
    // Otherwise the element only lies in a smaller field.
    if (factors.length > 1 || !algebra.isZero(value)) {
      const subject = generator ?? `X = ${algebra.format(element)}`;
      const evidence = `the characteristic polynomial of ${subject} is a multiple of ${formatProduct({ unit: ground.one, factors }, ground)}`;
      throw new PolyfactorError(
        'not-a-field',
        `${algebra.name} is not a field: ${evidence}, so ${factor.toString()} is a zero divisor`,
      );
    }
  }
}
