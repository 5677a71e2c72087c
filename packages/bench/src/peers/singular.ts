import type { Peer, Protocol } from '../peer.js';
import {
  type MultivariateInput,
  multivariateInput,
  NOT_MULTIVARIATE,
  simpleExtensionInput,
} from './multivariate-input.js';
import { outputOf, timeProcess } from './process.js';
import { idealScript } from './singular-ideal.js';

const ARGUMENTS = ['-q', '--no-rc', '--no-shell', '--no-tty', '--ticks-per-sec=1000', '--cpus=1'];

/** Singular, as `Singular` on the PATH. */
export const singular: Peer = {
  name: 'Singular',
  version: () => outputOf('Singular', ['--dump-versiontuple']),
  time(f, protocol) {
    const ideal = idealScript(f, protocol);
    if (ideal) return timeProcess('Singular', ARGUMENTS, ideal, protocol, 1);
    const input = multivariateInput(f) ?? simpleExtensionInput(f);
    return input ? timeProcess('Singular', ARGUMENTS, script(input, protocol), protocol) : NOT_MULTIVARIATE;
  },
};

function script(
  { characteristic, text, names, variables, modulus }: MultivariateInput & { readonly modulus?: string },
  { budgetMs, batchMs }: Protocol,
): string {
  return `ring r = (${characteristic}${modulus ? ',a' : ''}), (${names.join()}), dp;
${modulus ? `minpoly = ${modulus};` : ''}
poly f = ${text};
intvec weights = ${names.map((_, i) => Number(i < variables)).join()};
int start = rtimer;
list answer = factorize(f);
string out = "[" + string(rtimer - start) + ",[";
int stop = rtimer + ${Math.ceil(budgetMs)}; int calls; int i; list again;
while (1) {
  start = rtimer; calls = 0;
  while (rtimer - start < ${batchMs} || calls == 0) { again = factorize(f); calls++; }
  out = out + "[" + string(rtimer - start) + "," + string(calls) + "]";
  if (rtimer >= stop) { break; }
  out = out + ",";
}
out = out + "],[[0,1]";
for (i = 2; i <= size(answer[1]); i++) {
  out = out + ",[" + string(deg(answer[1][i], weights)) + "," + string(answer[2][i]) + "]";
}
print(out + "]]");
quit;
`;
}
