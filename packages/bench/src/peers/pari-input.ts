// gp can run shell commands, so it is sent nothing of the input but numbers that we printed.
import {
  type Extension,
  isExtension,
  isFiniteField,
  type Polynomial,
  Q,
  type Ring,
  Z,
} from '@polyfactor/core';
import { basisOf } from '@polyfactor/numberfield';
import { topPower } from './extension.js';

/** Statements that are not timed, and the call that is. */
export interface PariInput {
  /** Those that depend on the field alone. A number field's polynomial is left in K. */
  readonly field: string;
  readonly isNumberField?: boolean;
  readonly setUp: string;
  readonly call: string;
}

function vector<E>(ring: Ring<E>, entries: readonly E[]): string {
  return `[${entries.map((c) => ring.format(c)).join()}]`;
}

/**
 * Finds a primitive element among the generators and their sums, and P, which rewrites coordinates in its powers. A field that was not
 * given by one monic integer polynomial gets a small one from `polredbest`.
 */
const TO_SIMPLE_EXTENSION = `{
  d = #X[1];
  for (k = 1, oo, M = if (k <= #X, X[k], sum(j = 1, #X, (k - #X)^j * X[j])); T = charpoly(M, 'y); if (issquarefree(T), break));
  P = matid(d); for (j = 2, d, P[, j] = M * P[, j - 1]);
  P = P^-1; root = Mod('y, T);
  if (#X > 1 || denominator(content(T)) > 1, [T, root] = polredbest(T / content(T), 1));
}`;

const IN_SIMPLE_EXTENSION = `f = Polrev(vector(#C, i, lift(Mod(subst(Polrev(P * C[, i], 'y), 'y, root), T))));`;

function overExtension<G, E>(field: Extension<G, E>, coefficients: readonly E[]): PariInput | undefined {
  const { ground, dimension, characteristic: p } = field;
  const columns = (elements: readonly E[]): string =>
    `matconcat([${elements.map((c) => `${vector(ground, field.coordinates(c))}~`).join()}])`;
  if (isFiniteField(field) && dimension > 1) {
    const top = vector(ground, topPower(field));
    const generator = `g = ffgen(Mod(1, ${p}) * ('y^${dimension} - Polrev(${top}, 'y)));`;
    const f = `C = ${columns(coefficients)}; f = Polrev(vector(#C, i, g^0 * subst(Polrev(C[, i], 'y), 'y, g)));`;
    return { field: generator, setUp: f, call: 'factor(f)' };
  }
  if (ground.name !== Q.name) return undefined;
  const basis = basisOf(field);
  const matrices = [...field.symbols.values()].map((x) => columns(basis.map((b) => field.multiply(x, b))));
  return {
    field: `X = [${matrices.join()}];\n${TO_SIMPLE_EXTENSION}\nK = T;`,
    isNumberField: true,
    setUp: `C = ${columns(coefficients)}; ${IN_SIMPLE_EXTENSION}`,
    call: 'nffactor(K, f)',
  };
}

/** For one variable over Z, Q, a finite field or a number field. */
export function pariInput(f: Polynomial): PariInput | undefined {
  const { ring } = f;
  if (f.usedVariables().length !== 1) return undefined;
  const coefficients = f.toDense().coefficients();
  if (isExtension(ring)) return overExtension(ring, coefficients);
  const setUp = `f = Polrev(${vector(ring, coefficients)});`;
  if (f.isOver(Z) || f.isOver(Q)) return { field: '', setUp, call: 'factor(f)' };
  return isFiniteField(ring) ? { field: '', setUp, call: `factormod(f, ${ring.characteristic})` } : undefined;
}
