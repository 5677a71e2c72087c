import { Z } from '../../algebra/rings/integers.js';
import { Q } from '../../algebra/rings/rationals.js';
import type { Ring } from '../../algebra/rings/ring.js';
import type { Polynomial } from '../../algebra/sparse/index.js';
import { PolyfactorError } from '../../errors.js';
import type { ActiveRun } from '../active-run.js';
import type { Choice, Run } from '../run.js';
import { isList, isRecord } from '../untyped.js';
import { readPieces } from './pieces.js';
import { type Root, Roots } from './roots.js';

/** The root of a polynomial of degree 1 in one variable, unless it is outside the ring. */
function rootOf<E>({ ring, list: { coefficients } }: Polynomial<E>): E | undefined {
  return ring.divide(ring.negate(coefficients.at(1) ?? ring.zero), coefficients[0]);
}

/** The roots of the linear factors of a complete factorization. */
export function rootsByFactoring<E>(f: Polynomial<E>, run: Run): Root<E>[] {
  return run.factor(f).factors.flatMap(({ factor, multiplicity }) => {
    const root = factor.totalDegree === 1 ? rootOf(factor) : undefined;
    return root === undefined ? [] : [{ root, multiplicity }];
  });
}

function byMethod(f: Polynomial, run: Run, { strategy, parameters }: Choice<'method'>): Root<unknown>[] {
  return strategy.roots?.(f, run, parameters) ?? rootsByFactoring(f, run);
}

/** The roots of a smaller problem in one variable, over any ring, within this run. */
export function rootsWithin<E>(f: Polynomial<E>, run: Run): Root<E>[] {
  const method = run.choose('method', f);
  const data = { strategy: method.strategy.name, degree: f.totalDegree };
  return run.stage('roots', data, () => byMethod(f, run, method)) as Root<E>[];
}

/** Sorted, with the multiplicities of equal roots added up. */
function merged<E>(ring: Ring<E>, roots: readonly Root<E>[]): Root<E>[] {
  const distinct: Root<E>[] = [];
  for (const { root, multiplicity } of roots.toSorted((a, b) => ring.compare(a.root, b.root))) {
    const last = distinct.at(-1);
    const earlier = last && ring.equals(last.root, root) ? distinct.pop() : undefined;
    distinct.push({ root, multiplicity: multiplicity + (earlier?.multiplicity ?? 0) });
  }
  return distinct;
}

/** What is wrong with claimed roots, as far as evaluating can tell. */
function faultOf(f: Polynomial, roots: readonly Root<unknown>[]): string | undefined {
  const isRoot = (entry: unknown): boolean =>
    isRecord(entry) &&
    'root' in entry &&
    Number.isInteger(entry.multiplicity) &&
    Number(entry.multiplicity) > 0;
  if (!isList(roots) || !roots.every(isRoot)) return 'roots that are not a list of { root, multiplicity }';
  const dense = f.toDense();
  return roots.every(({ root }) => f.ring.isZero(dense.evaluate(root)))
    ? undefined
    : 'a root at which the polynomial does not vanish';
}

function checkedRoots(f: Polynomial, run: ActiveRun): Root<unknown>[] {
  const { ring } = f;
  return run.withMethod('roots', f, (method) => byMethod(f, run, method), {
    fault: (roots) => faultOf(f, roots),
    confirm(roots, builtIn) {
      const [claimed, right] = [roots, checkedRoots(f, builtIn)].map((list) => merged(ring, list));
      const isRight = ({ root, multiplicity }: Root<unknown>, i: number): boolean =>
        multiplicity === right[i].multiplicity && ring.equals(root, right[i].root);
      return claimed.length === right.length && claimed.every(isRight)
        ? undefined
        : 'a missing root or a wrong multiplicity';
    },
  });
}

export function requireOneVariable(pieces: readonly Polynomial[]): void {
  const names = [...new Set(pieces.flatMap((piece) => piece.usedVariables()))];
  if (names.length < 2) return;
  const { name } = pieces[0].ring;
  const [x, ...others] = names;
  const example = /^(Z|Q|GF\(\d+\))$/.test(name) ? `, as in ${name.replace('Z', 'Q')}(${others.join()})` : '';
  throw new PolyfactorError(
    'unsupported',
    `roots are those of a polynomial in one variable, and this one has ${names.join(', ')}: ` +
      `for the roots in ${x}, make the others parameters of the field${example}`,
  );
}

/** Answers `roots`. Integer coefficients alone do not ask for integer roots: only the option `over` does. */
export function findRoots(input: string | Polynomial, run: ActiveRun): Roots {
  const { ring: given, variables, factors } = readPieces(input, run, 'so everything is a root of it');
  requireOneVariable(factors.map(({ factor }) => factor));
  const widens = given.name === Z.name && run.settings.reading.over === undefined;
  const ring: Ring<unknown> = widens ? Q : given;
  const roots = factors.flatMap(({ factor, multiplicity: times }) =>
    checkedRoots(widens ? factor.withRing(ring) : factor, run).map(({ root, multiplicity }) => ({
      root,
      multiplicity: multiplicity * times,
    })),
  );
  return new Roots({ ring, variables }, merged(ring, roots), run.strategiesUsed(), run.seed);
}
