import { Deadline } from '../deadline.js';
import { PolyfactorError } from '../errors.js';
import { Random } from '../algebra/random.js';
import type { Run } from './run.js';

/** A run for calling one strategy by hand. It has no listeners, no deadline and no other strategies. */
export function standaloneRun(seed: number = 1): Run {
  const refuse = (): never => {
    throw new PolyfactorError('unsupported', 'a standalone run has no other strategies to call');
  };
  return {
    random: new Random(seed),
    deadline: Deadline.NEVER,
    shortcuts: true,
    emit: () => undefined,
    count: () => undefined,
    stage: (_name, _data, body) => body(),
    choose: refuse,
    named: () => undefined,
    isNamed: () => false,
    factor: refuse,
    gcd: refuse,
  };
}
