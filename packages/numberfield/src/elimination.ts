import type { Deadline, Ring } from '@polyfactor/core';

/** What elimination needs of an integral domain. */
export type Arithmetic<R> = Pick<Ring<R>, 'zero' | 'one' | 'isZero' | 'subtract' | 'multiply' | 'divide'>;

/**
 * Bareiss's elimination, in which every division is exact. The matrix is square, with perhaps one more column b.
 * @returns the determinant and, if there is a column b, the determinant times the solution of M·x = b
 */
export function eliminate<R>(
  ring: Arithmetic<R>,
  matrix: readonly (readonly R[])[],
  deadline?: Deadline,
): { determinant: R; solution: R[] } {
  const hasColumn = matrix[0].length > matrix.length;
  let [done, rows, previous, isNegated]: [(readonly R[])[], typeof matrix, R, boolean] = [
    [],
    matrix,
    ring.one,
    false,
  ];
  while (rows.length > 0) {
    const at = rows.findIndex(([first]) => !ring.isZero(first));
    if (at < 0) return { determinant: ring.zero, solution: [] };
    const [pivot, ...top] = rows[at];
    const clear = ([first, ...rest]: readonly R[]): R[] =>
      rest.map((entry, j) => {
        deadline?.check();
        return (
          ring.divide(ring.subtract(ring.multiply(entry, pivot), ring.multiply(first, top[j])), previous) ??
          ring.zero
        );
      });
    [done, rows] = [hasColumn ? [...done.map(clear), top] : [], rows.toSpliced(at, 1).map(clear)];
    [previous, isNegated] = [pivot, isNegated !== (at % 2 === 1)];
  }
  const signed = (a: R): R => (isNegated ? ring.subtract(ring.zero, a) : a);
  return { determinant: signed(previous), solution: done.map(([entry]) => signed(entry)) };
}
