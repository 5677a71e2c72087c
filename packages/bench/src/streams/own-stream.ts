import type { Factorizer } from '@polyfactor/core';
import { missFrom } from '../own-timing.js';
import type { Answer, Miss } from '../peer.js';
import { shapeOf } from '../shape.js';

/** A stream as plain data, to hand to another process. */
export interface StreamTask {
  readonly over: string;
  readonly texts: readonly string[];
  /** For one input. */
  readonly timeoutMs: number;
}

/** Factors each input once, and stops at the first miss. Reading them all comes first, and is not timed. */
export function answerStream(
  factorizer: Factorizer,
  { over, texts, timeoutMs }: StreamTask,
): (Answer | Miss)[] {
  const ring = factorizer.parseField(over);
  const options = { timeoutMs };
  const outcomes: (Answer | Miss)[] = [];
  try {
    for (const f of texts.map((text) => factorizer.parse(text, { over: ring }))) {
      const start = performance.now();
      const result = factorizer.factor(f, options);
      outcomes.push({ status: 'answered', ms: performance.now() - start, shape: shapeOf(result) });
    }
  } catch (error) {
    outcomes.push(missFrom(error));
  }
  return outcomes;
}
