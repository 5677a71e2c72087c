import {
  type FieldContext,
  type FieldDescription,
  parse,
  type Poly,
  PolyfactorError,
  Polynomial,
  primeField,
  Random,
  type RingWithSymbols,
  standardModulus,
  Z,
} from '@polyfactor/core';
import {
  buildAlgebraicField,
  provePrimitiveElement,
  quotientBy,
  type QuotientField,
  readIdeal,
  type Vector,
} from '@polyfactor/numberfield';
import { domainOf } from './algebraic/domain.js';
import { FunctionField, type Model } from './algebraic/field.js';
import { primitiveByPoints } from './algebraic/primitive.js';
import { evaluatorAt, specializedField } from './algebraic/specialization.js';
import { type RationalFunction, RationalFunctionField } from './rational/field.js';
import { separableModel } from './separating/model.js';
import type { Quotient, Value } from './separating/presentation.js';

/** How many points are tried for a quick proof that a quotient is a field, and how large their values are. */
const PROOF_POINTS = 3;
const PROOF_RANGE = 1000n;
/** From this degree on, a tower of characteristic p is proved to be a field step by step. */
const LARGE_TOWER = 16;

/** By Hilbert's irreducibility theorem, a field over Q(t₁ … tₖ) stays one at most points. */
function primitiveAtPoint<K>(
  quotient: QuotientField<Polynomial<K>, RationalFunction<K>>,
  ground: RationalFunctionField<K>,
  context: FieldContext,
): Vector<Polynomial<K>> | undefined {
  for (
    let tries = ground.characteristic === 0n ? PROOF_POINTS : 0, random = new Random(1);
    tries > 0;
    tries--
  ) {
    const point = ground.parameters.map(() => 2n + random.bigintBelow(PROOF_RANGE));
    const valueAt = evaluatorAt(Z, point);
    const image = specializedField(quotient, point, (entry) => valueAt(entry as Polynomial<bigint>), context);
    if (image)
      return quotient.fromCoordinates(image.primitive.element.numerators.map((n) => ground.fromInteger(n)));
  }
  return undefined;
}

/** Whether the Jacobian matrix in the generators is square and has a row of zeros. */
function isPlainlyInseparable({ algebra, generators, characteristic }: Quotient): boolean {
  const { relations } = algebra.ideal;
  const p = Number(characteristic);
  return (
    p > 0 &&
    relations.length === generators.length &&
    relations.some((terms) => terms.every(({ exponents }) => exponents.every((e) => e % p === 0)))
  );
}

/** A primitive element or, once an element has turned out to be inseparable, a separable model. */
function proofOfField(quotient: Quotient, context: FieldContext): Value | Model {
  if (isPlainlyInseparable(quotient)) return separableModel(quotient, context);
  const { ground, generators, dimension } = quotient;
  // The matrix of a sole generator is the companion matrix of its relation.
  const fromLastRow = (
    rows: readonly (readonly RationalFunction<bigint>[])[],
  ): Poly<RationalFunction<bigint>> =>
    ground.polynomials.fromCoefficients([...rows[dimension - 1].map((c) => ground.negate(c)), ground.one]);
  const operations = generators.length === 1 ? { characteristicPolynomial: fromLastRow } : undefined;
  try {
    return provePrimitiveElement(quotient, context, operations).element;
  } catch (error) {
    if (error instanceof PolyfactorError && error.code === 'unsupported')
      return separableModel(quotient, context);
    throw error;
  }
}

/**
 * In characteristic p, proves a large separable tower to be a field by its last step: that equation is irreducible over
 * the field of the others. No characteristic polynomial is needed.
 */
function primitiveOfTower(
  quotient: Quotient,
  description: FieldDescription,
  context: FieldContext,
): Value | undefined {
  const { generators, relations } = description;
  const [top] = generators.slice(-1);
  const lower = { ...description, generators: generators.slice(0, -1), relations: relations.slice(0, -1) };
  const isTower =
    generators.length > 1 &&
    relations.length === generators.length &&
    lower.relations.every((text) => !namesIn(text).includes(top));
  if (quotient.characteristic === 0n || quotient.dimension < LARGE_TOWER || !isTower) return undefined;
  try {
    const below = buildFunctionField(lower, context);
    if (!below || (below instanceof FunctionField && below.separableModel)) return undefined;
    const { limits, deadline } = context;
    const equation = parse(relations[relations.length - 1], {
      over: below,
      variables: [top],
      limits,
      deadline,
    });
    if (equation.derivative(top).isZero()) return undefined;
    const { factors } = context.factor(equation);
    return factors.length === 1 && factors[0].multiplicity === 1
      ? primitiveByPoints(quotient, deadline)
      : undefined;
  } catch (error) {
    // The other proof says what is wrong with the whole.
    if (error instanceof PolyfactorError && error.code === 'not-a-field') return undefined;
    throw error;
  }
}

function namesIn(relation: string): readonly string[] {
  return relation.match(/[A-Za-z_]\w*/g) ?? [];
}

/** Builds Q(t,…) and GF(q)(t,…), and their finite extensions. */
export function buildFunctionField(
  description: FieldDescription,
  context: FieldContext,
): RingWithSymbols<unknown> | undefined {
  const { base, degree, parameters, generators, relations } = description;
  if (parameters.length === 0) return undefined;
  const list = `(${parameters.join()})`;
  const ground = new RationalFunctionField(
    base.name + list,
    base.characteristic === 0n ? Z : base,
    parameters,
  );
  if (degree === 1 && generators.length === 0) return ground;

  // Generators whose relations are free of the parameters only make GF(q) larger.
  const involvesParameter = relations.some((text) => namesIn(text).some((name) => parameters.includes(name)));
  if (base.characteristic > 0n && !involvesParameter) {
    const constants = buildAlgebraicField({ ...description, parameters: [] }, context);
    return (
      constants && new RationalFunctionField(constants.name.replace('[', `${list}[`), constants, parameters)
    );
  }
  const standard =
    degree > 1
      ? [
          Polynomial.fromDense(
            standardModulus(primeField(base.characteristic), degree, context.deadline),
            'a',
          ),
        ]
      : [];
  const ideal = readIdeal(
    ground,
    [...standard.map(() => 'a'), ...generators],
    [...standard.map(String), ...relations],
    context,
  );
  const quotient = quotientBy(domainOf(ground), ideal, context);
  return new FunctionField(
    quotient,
    ground,
    primitiveAtPoint(quotient, ground, context) ??
      primitiveOfTower(quotient as Quotient, description, context) ??
      proofOfField(quotient as Quotient, context),
  );
}
