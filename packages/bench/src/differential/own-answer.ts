import type { Factorization, Factorizer, Polynomial } from '@polyfactor/core';
import { NODE_HOST } from '../compare/node-host.js';
import { missFrom } from '../own-timing.js';
import type { Answer, Miss } from '../peer.js';
import { shapeOf } from '../shape.js';
import type { Trial } from './trials.js';

/**
 * Factors once and checks the product. The time is the lesser of the wall clock's, which other processes lengthen, and
 * the processor's, which the compiler's threads do.
 */
export function ownAnswer(factorizer: Factorizer, { f, seed }: Trial, timeoutMs: number): Answer | Miss {
  try {
    const { result, ms } = NODE_HOST.withinTimeLimit(timeoutMs, () => {
      const [processor, wall] = [processorMs(), performance.now()];
      const result = factorizer.factor(f, { seed, timeoutMs });
      return { result, ms: Math.min(performance.now() - wall, processorMs() - processor) };
    });
    const reason = flawIn(result, f);
    return reason ? { status: 'failed', reason } : { status: 'answered', ms, shape: shapeOf(result) };
  } catch (error) {
    return missFrom(error);
  }
}

function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function flawIn(result: Factorization, f: Polynomial): string | undefined {
  const factors = result.factors.map(({ factor }) => factor);
  if (factors.some((factor) => factor.isConstant())) return 'a factor is constant';
  // They are sorted and in normal form, so equal ones are neighbours.
  if (factors.some((factor, i) => i > 0 && factor.equals(factors[i - 1]))) return 'a factor is listed twice';
  return result.expand().equals(f) ? undefined : 'the product of the factors is not the input';
}
