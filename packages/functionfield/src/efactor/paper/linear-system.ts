import { type Deadline, inverseMod, mod } from '@polyfactor/core';

/** Σ coefficientᵢ·A[unknownᵢ] = 0, in which the unknown {@link ONE} stands for 1. */
export interface Equation {
  readonly unknowns: number[];
  readonly coefficients: bigint[];
}

export const ONE = -1;

/** A linear form, by unknown. */
type Form = Map<number, bigint>;

function addMultiple(sum: Form, weight: bigint, form: Form): void {
  for (const [unknown, c] of form) sum.set(unknown, (sum.get(unknown) ?? 0n) + weight * c);
}

function reduce(form: Form, modulus: bigint): void {
  for (const [unknown, c] of form) {
    const residue = mod(c, modulus);
    if (residue === 0n) form.delete(unknown);
    else form.set(unknown, residue);
  }
}

/**
 * Gauss–Jordan elimination modulo a power of p, on a sparse system with far more equations than unknowns. The shortest
 * come first, which keeps it sparse. It stops once every unknown has a value, so the caller must test the solution.
 * @returns `undefined` if the equations contradict each other before that, or leave an unknown open
 */
export function solveSparse(
  equations: readonly Equation[],
  count: number,
  p: bigint,
  modulus: bigint,
  deadline: Deadline,
): bigint[] | undefined {
  /** Each eliminated unknown, in terms of the others. */
  const values = new Map<number, Form>();
  let open: Form[] = [];
  for (const { unknowns, coefficients } of equations.toSorted(
    (a, b) => a.unknowns.length - b.unknowns.length,
  )) {
    if (values.size === count) break;
    deadline.check();
    const form: Form = new Map();
    unknowns.forEach((unknown, i) => {
      const value = values.get(unknown);
      if (value) addMultiple(form, coefficients[i], value);
      else form.set(unknown, (form.get(unknown) ?? 0n) + coefficients[i]);
    });
    reduce(form, modulus);
    if (form.size === 1 && form.has(ONE)) return undefined;
    const pivot = [...form].find(([unknown, c]) => unknown !== ONE && c % p !== 0n);
    if (!pivot) continue;
    const [unknown, c] = pivot;
    const value: Form = new Map();
    form.delete(unknown);
    addMultiple(value, -(inverseMod(c, modulus) ?? 0n), form);
    reduce(value, modulus);
    for (const other of open) {
      const weight = other.get(unknown);
      if (weight === undefined) continue;
      other.delete(unknown);
      addMultiple(other, weight, value);
      reduce(other, modulus);
    }
    values.set(unknown, value);
    open = [...open, value].filter((other) => other.size > Number(other.has(ONE)));
  }
  return values.size < count
    ? undefined
    : Array.from({ length: count }, (_, i) => values.get(i)?.get(ONE) ?? 0n);
}
