import {
  AbsoluteFactorization,
  Factorization,
  Irreducibility,
  RationalFactorization,
  Roots,
  SplittingField,
} from '@polyfactor/core';

/** What each question returns, by the name of the function that asks it. */
export interface Answers {
  factor: Factorization;
  factorAbsolute: AbsoluteFactorization;
  factorRational: RationalFactorization;
  isIrreducible: Irreducibility;
  roots: Roots;
  splittingField: SplittingField;
}

/** The name of a function that asks about a polynomial. */
export type Question = keyof Answers;

/** The class of each answer, which rebuilds it from its JSON. */
export const ANSWER_CLASSES = {
  factor: Factorization,
  factorAbsolute: AbsoluteFactorization,
  factorRational: RationalFactorization,
  isIrreducible: Irreducibility,
  roots: Roots,
  splittingField: SplittingField,
} as const satisfies Record<Question, unknown>;
