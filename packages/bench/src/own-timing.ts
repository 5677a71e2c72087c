import { type Factorizer, type Polynomial, PolyfactorError } from '@polyfactor/core';
import type { Call } from './questions/tasks.js';
import { type Shape, shapeOf } from './shape.js';
import type { Miss, Protocol, Samples } from './peer.js';

/**
 * Times a factorizer by the protocol that the peers follow. Each call gets a freshly parsed polynomial,
 * so that nothing cached on it or its ring is carried over, and a new seed, as a peer's generator moves on.
 */
export function timeFactorizer(factorizer: Factorizer, read: () => Polynomial, protocol: Protocol): Samples {
  return timeCalls(() => {
    const f = read();
    return (options) => {
      const result = factorizer.factor(f, options);
      return () => shapeOf(result);
    };
  }, protocol);
}

/** The same for any call, which is prepared afresh each time. */
export function timeCalls(prepare: () => Call, protocol: Protocol): Samples {
  let seed = 0;
  const call = (): { ms: number; shape: () => Shape } => {
    const ready = prepare();
    const options = { seed: ++seed, timeoutMs: protocol.timeoutMs };
    const start = performance.now();
    const shape = ready(options);
    return { ms: performance.now() - start, shape };
  };

  const first = call();
  const samplesMs: number[] = [];
  const stop = performance.now() + protocol.budgetMs;
  do {
    const batchEnd = performance.now() + protocol.batchMs;
    let spent = 0;
    let calls = 0;
    do {
      spent += call().ms;
      calls++;
    } while (performance.now() < batchEnd);
    samplesMs.push(spent / calls);
  } while (performance.now() < stop);

  return { status: 'timed', firstMs: first.ms, samplesMs, shape: first.shape() };
}

/** What an error from parsing or factoring means for a case. */
export function missFrom(error: unknown): Miss {
  if (!(error instanceof PolyfactorError)) return { status: 'failed', reason: String(error) };
  const { code, message } = error;
  return { status: code === 'timeout' || code === 'unsupported' ? code : 'refused', reason: message };
}
