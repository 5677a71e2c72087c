import type { Answer, Miss } from '../peer.js';
import { formatShape, type Shape } from '../shape.js';

/** What is amiss with one input. The first three count against polyfactor. */
export type Fault = 'wrong' | 'disputed' | 'timeout' | 'peer wrong' | 'peer failed';

export interface Objection {
  readonly fault: Fault;
  readonly detail: string;
}

const factorCount = (shape: Shape): number => shape.reduce((sum, [, times]) => sum + times, 0);

/**
 * Weighs our outcome, whose product has been checked, against the peers'. That product refutes any answer with fewer
 * factors. Any other answer that differs is held against us, unless another peer shares ours.
 */
export function objections(
  ours: Answer | Miss,
  peers: readonly (readonly [string, Answer | Miss])[],
): Objection[] {
  const failures = peers.flatMap(([name, outcome]): Objection[] =>
    outcome.status === 'answered' || outcome.status === 'unsupported'
      ? []
      : [{ fault: 'peer failed', detail: `${name}: ${outcome.reason}` }],
  );
  if (ours.status !== 'answered')
    return [{ fault: ours.status === 'timeout' ? 'timeout' : 'wrong', detail: ours.reason }, ...failures];

  const answers = peers.flatMap(([name, outcome]) =>
    outcome.status === 'answered' ? [{ name, ...outcome }] : [],
  );
  const own = formatShape(ours.shape);
  const others = answers.filter(({ shape }) => formatShape(shape) !== own);
  if (others.length === 0) return failures;
  const stands =
    others.length < answers.length ||
    others.every(({ shape }) => factorCount(shape) < factorCount(ours.shape));
  const claims = answers.map(({ name, shape }) => `${name} has ${formatShape(shape)}`);
  return [
    { fault: stands ? 'peer wrong' : 'disputed', detail: [`polyfactor has ${own}`, ...claims].join(', ') },
    ...failures,
  ];
}
