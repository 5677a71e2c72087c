import type { Peer, Protocol } from '../peer.js';
import { type PariInput, pariInput } from './pari-input.js';
import { LONGEST_MS, outputOf, timeProcess } from './process.js';

/** The stack is reserved at once and never grows, since growing it restarts the computation. */
const ARGUMENTS = ['-q', '-f', '-D', 'parisize=2G', '-D', 'parisizemax=0', '-D', 'nbthreads=1'];

/** PARI/GP, as `gp` on the PATH. */
export const pari: Peer = {
  name: 'PARI/GP',

  version: () => outputOf('gp', ['--version-short']),
  time(f, protocol) {
    const input = pariInput(f);
    if (input) return timeProcess('gp', ARGUMENTS, script(input, protocol), protocol);
    return {
      status: 'unsupported',
      reason: 'it is timed in one variable, over Z, Q, GF(q) and number fields',
    };
  },
};

function script({ setUp, call }: PariInput, { timeoutMs, budgetMs, batchMs }: Protocol): string {
  const limitMs = Math.min(timeoutMs, LONGEST_MS);
  return `${setUp}
{
  start = getwalltime();
  answer = alarm(${Math.ceil(limitMs / 1000)}, ${call});
  first = getwalltime() - start;
  if (type(answer) == "t_ERROR" || first > ${limitMs}, print("timeout"); quit);
  batches = List();
  stop = getwalltime() + ${budgetMs};
  until (getwalltime() >= stop,
    calls = 0;
    start = getwalltime();
    until ((spent = getwalltime() - start) >= ${batchMs}, ${call}; calls++);
    listput(batches, [spent, calls]));
  print([first, Vec(batches), vector(#answer~, i, [poldegree(answer[i, 1]), answer[i, 2]])]);
}
`;
}
