import {
  bitLength,
  checkFieldLimit,
  type Extension,
  type Field,
  type FieldContext,
  type FieldDescription,
  type FiniteField,
  type GaloisField,
  galoisField,
  parse,
  type Poly,
  Polynomial,
  primeField,
  Q,
  type Rational,
  standardModulus,
} from '@polyfactor/core';
import { groebnerBasis } from './ideal/groebner.js';
import { generatorsOf } from './linear-forms.js';
import { rationalCharacteristicPolynomial } from './modular/determinants.js';
import { NumberField } from './number-field.js';
import { QuotientAlgebra, standardMonomials } from './quotient/algebra.js';
import { type Domain, INTEGERS, trivialDomain } from './quotient/domain.js';
import { QuotientField } from './quotient/field.js';
import { provePrimitiveElement } from './quotient/primitive-element.js';
import { SimpleForm } from './quotient/simple-form.js';
import { proveTower } from './tower/proof.js';
import { stepsOf } from './tower/steps.js';

/** From this degree on, a tower is proved to be a field step by step, and not by a primitive element. */
const LARGE_TOWER = 16;

/** Generators, and the polynomials in them that generate the ideal. */
export interface Ideal<G> {
  readonly name: string;
  readonly generators: readonly string[];
  readonly relations: readonly Polynomial<G>[];
}

export function readIdeal<G>(
  ground: Field<G>,
  generators: readonly string[],
  texts: readonly string[],
  context: FieldContext,
): Ideal<G> {
  const { limits, deadline } = context;
  const relations = texts.map((text) =>
    parse(text, { over: ground, variables: generators, limits, deadline }),
  );
  return { name: `${ground.name}[${generators.join()}]/(${relations.join(', ')})`, generators, relations };
}

/** The quotient, not yet known to be a field. */
export function quotientBy<R, G>(
  domain: Domain<R, G>,
  { name, generators, relations }: Ideal<G>,
  context: Pick<FieldContext, 'limits' | 'deadline'>,
): QuotientField<R, G> {
  const basis = groebnerBasis(domain, relations, context.deadline);
  const monomials = standardMonomials(basis, generators, (count) =>
    checkFieldLimit('fieldDegree', count, context.limits),
  );
  return new QuotientField(name, generators, new QuotientAlgebra(domain, basis, monomials));
}

/** @throws `not-a-field` */
export function numberFieldOf(quotient: QuotientField<bigint, Rational>, context: FieldContext): NumberField {
  const steps = stepsOf(quotient);
  if (steps && (steps.length === 1 || quotient.dimension >= LARGE_TOWER)) {
    proveTower(quotient, steps, context);
    return new NumberField(quotient);
  }
  const operations = { characteristicPolynomial: rationalCharacteristicPolynomial };
  return new NumberField(quotient, provePrimitiveElement(quotient, context, operations));
}

/** One irreducible relation in one generator needs no tables. */
function simpleFiniteField(
  ground: FiniteField<bigint>,
  ideal: Ideal<bigint>,
  context: FieldContext,
): GaloisField | undefined {
  const { name, generators, relations } = ideal;
  if (generators.length !== 1 || relations.length !== 1 || relations[0].isConstant()) return undefined;
  checkFieldLimit('fieldBits', relations[0].totalDegree * (bitLength(ground.order) - 1), context.limits);
  const { factors } = context.factor(relations[0]);
  if (factors.length > 1 || factors[0].multiplicity > 1) return undefined;
  return galoisField(ground, factors[0].factor.toDense().coefficients(), {
    name,
    generators: new Map([[generators[0], [0n, 1n]]]),
    format: (coefficients) => Polynomial.fromCoefficients(ground, generators[0], coefficients).toString(),
  });
}

/** It computes in the powers of a primitive element, and reads and writes the user's generators. */
function finiteField(ground: FiniteField<bigint>, ideal: Ideal<bigint>, context: FieldContext): GaloisField {
  const quotient = quotientBy(trivialDomain(ground), ideal, context);
  checkFieldLimit('fieldBits', quotient.dimension * (bitLength(ground.order) - 1), context.limits);
  const { element } = provePrimitiveElement(quotient, context);
  const vectorOf = (a: typeof element): Poly<bigint> =>
    ground.polynomials.fromCoefficients(quotient.coordinates(a));
  const form = SimpleForm.of(ground, quotient.algebra.matrixOf(element).map(vectorOf));
  if (!form) throw new Error('the powers of a primitive element do not span the field');
  const values = generatorsOf(quotient).map((x) => form.toResidue(vectorOf(x)).coefficients());
  return form.field({
    name: ideal.name,
    generators: new Map(ideal.generators.map((name, i) => [name, values[i]])),
    format: (residue) =>
      quotient.format(
        quotient.fromCoordinates(
          form.toCoordinates(ground.polynomials.fromCoefficients(residue)).coefficients(),
        ),
      ),
  });
}

/** Builds the finite extensions of Q and of GF(p). */
export function buildAlgebraicField(
  description: FieldDescription,
  context: FieldContext,
): Extension<unknown, unknown> | undefined {
  const { base, degree, parameters, generators, relations } = description;
  if (parameters.length > 0) return undefined;
  if (base.characteristic === 0n)
    return numberFieldOf(
      quotientBy(INTEGERS, readIdeal(Q, generators, relations, context), context),
      context,
    );
  const ground = primeField(base.characteristic);
  const standard = degree > 1 ? standardModulus(ground, degree, context.deadline) : undefined;
  if (standard && generators.length === 0) return galoisField(ground, standard.coefficients());
  const ideal = standard
    ? readIdeal(
        ground,
        ['a', ...generators],
        [Polynomial.fromDense(standard, 'a').toString(), ...relations],
        context,
      )
    : readIdeal(ground, generators, relations, context);
  return simpleFiniteField(ground, ideal, context) ?? finiteField(ground, ideal, context);
}
