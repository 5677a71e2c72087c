import { Z } from '../../algebra/rings/integers.js';
import { Q } from '../../algebra/rings/rationals.js';
import { Polynomial } from '../../algebra/sparse/index.js';
import { PolyfactorError } from '../../errors.js';
import type { ActiveRun } from '../active-run.js';
import type { Choice, Run } from '../run.js';
import { type Evidence, isProof } from './evidence.js';
import { conjugatesOf } from './find-absolute-factors.js';
import { Irreducibility } from './irreducibility.js';
import { readPieces } from './pieces.js';
import { isKindOfEvidence } from './sentences.js';

function leastOf(factors: readonly { readonly factor: Polynomial }[]): Evidence {
  const { factor } = factors.reduce((a, b) => (b.factor.compare(a.factor) < 0 ? b : a));
  return { kind: 'factor', factor };
}

/** What a complete factorization shows, for an f of degree 2 or more. */
export function evidenceByFactoring(f: Polynomial, run: Run): Evidence {
  const { factors } = run.factor(f);
  if (factors.length > 1 || factors[0].multiplicity > 1) return leastOf(factors);
  const degree = f.totalDegree;
  return degree <= 3 && f.usedVariables().length === 1
    ? { kind: 'no-roots', degree }
    : { kind: 'factorization' };
}

function byMethod(f: Polynomial, run: Run, { strategy, parameters }: Choice<'method'>): Evidence {
  if (f.totalDegree === 1) return { kind: 'linear' };
  return strategy.irreducibility?.(f, run, parameters) ?? evidenceByFactoring(f, run);
}

/** The evidence on a smaller problem that is not constant, over any ring, within this run. */
export function evidenceWithin(f: Polynomial, run: Run): Evidence {
  const method = run.choose('method', f);
  const data = { strategy: method.strategy.name, degree: f.totalDegree };
  return run.stage('irreducibility', data, () => byMethod(f, run, method));
}

function isProperFactor(g: unknown, f: Polynomial): boolean {
  if (!(g instanceof Polynomial) || g.ring.name !== f.ring.name) return false;
  if (g.totalDegree < 1 || g.totalDegree >= f.totalDegree) return false;
  try {
    (f.isOver(Z) ? f.withRing(Q) : f).divide(g);
    return true;
  } catch (error) {
    if (error instanceof PolyfactorError && error.code === 'timeout') throw error;
    return false;
  }
}

function faultOf(f: Polynomial, evidence: Evidence): string | undefined {
  if (!isKindOfEvidence(evidence.kind) || !(isProof(evidence) || evidence.kind === 'factor'))
    return 'evidence of no known kind';
  return evidence.kind === 'factor' && !isProperFactor(evidence.factor, f)
    ? 'a factor that is no proper divisor of the input'
    : undefined;
}

/** A proper factor needs no second opinion, and of a proof only the verdict is confirmed. */
function checkedEvidence(f: Polynomial, run: ActiveRun): Evidence {
  return run.withMethod('irreducibility', f, (method) => byMethod(f, run, method), {
    fault: (evidence) => faultOf(f, evidence),
    confirm: (evidence, builtIn) =>
      isProof(evidence) && !isProof(checkedEvidence(f, builtIn))
        ? 'the verdict that a reducible polynomial is irreducible'
        : undefined,
  });
}

/** The evidence over the algebraic closure. */
function absoluteEvidence(f: Polynomial, run: ActiveRun): Evidence {
  if (f.totalDegree > 1 && f.usedVariables().length === 1)
    return { kind: 'one-variable', degree: f.totalDegree };
  const inner = checkedEvidence(f, run);
  // These two arguments hold over every field.
  if (!isProof(inner) || inner.kind === 'linear' || inner.kind === 'polytope') return inner;
  const { factor, conjugates, evidence } = conjugatesOf(f, run);
  return conjugates > 1
    ? { kind: 'conjugates', factor, over: factor.ring.name, conjugates }
    : { kind: 'absolute', inner, ...evidence };
}

/** Answers `isIrreducible`. */
export function findEvidence(input: string | Polynomial, run: ActiveRun, absolute: boolean): Irreducibility {
  const product = readPieces(input, run, 'which is neither reducible nor irreducible');
  const { factors } = product;
  const evidence = (): Evidence => {
    if (factors.length === 0) return { kind: 'constant' };
    if (factors.length > 1 || factors[0].multiplicity > 1) return leastOf(factors);
    return (absolute ? absoluteEvidence : checkedEvidence)(factors[0].factor, run);
  };
  return new Irreducibility(product, evidence(), run.strategiesUsed(), run.seed, absolute);
}
