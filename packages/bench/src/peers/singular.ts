import { type Polynomial, Q, Z } from '@polyfactor/core';
import type { Miss, Protocol, StreamPeer } from '../peer.js';
import { Program } from './installations.js';
import { type MultivariateInput, multivariateInput, simpleExtensionInput } from './multivariate-input.js';
import { timeProcess } from './process.js';
import { idealScript } from './singular-ideal.js';
import { type Job, streamProcess } from './stream.js';

const ARGUMENTS = ['-q', '--no-rc', '--no-shell', '--no-tty', '--cpus=1'];
const IN_MILLISECONDS = [...ARGUMENTS, '--ticks-per-sec=1000'];
const IN_MICROSECONDS = [...ARGUMENTS, '--ticks-per-sec=1000000'];

/** Singular's factoring takes no larger prime. */
const PRIME_LIMIT = 2n ** 29n;

const UNSUPPORTED: Miss = {
  status: 'unsupported',
  reason:
    'it is timed in several variables or parameters, over Z, Q, number fields and GF(q) for p below 2^29',
};

/** An error leaves the procedure, so an input that fails prints no answer. */
const ANSWER_ONE = `proc answerOne(int index, poly f, intvec weights) {
  int start = rtimer;
  list answer = factorize(f);
  int spent = rtimer - start;
  string out = "[" + string(index) + "," + string(spent) + "e-3,[[0,1]";
  for (int i = 2; i <= size(answer[1]); i++) {
    out = out + ",[" + string(deg(answer[1][i], weights)) + "," + string(answer[2][i]) + "]";
  }
  print(out + "]]");
}`;

/** A function, and how to read its answer into `degrees` and `multiplicities`, whose first entries stand for the unit. */
interface Procedure {
  readonly library: string;
  readonly type: string;
  readonly name: string;
  readonly reading: string;
}

const FACTORIZE: Procedure = {
  library: '',
  type: 'list',
  name: 'factorize',
  reading: `multiplicities = answer[2];
for (i = 2; i <= size(multiplicities); i++) { degrees[i] = deg(answer[1][i], weights); }`,
};

/** The answer is a ring, in which the degree of each minimal polynomial counts the conjugates. */
const ABSOLUTE: Procedure = {
  library: 'LIB "absfact.lib"; printlevel = -1;',
  type: 'def',
  name: 'absFactorize',
  reading: `setring answer; multiplicities = absolute_factors[2];
for (i = 2; i <= size(multiplicities); i++) { degrees[i] = pardeg(leadcoef(absolute_factors[3][i])); }`,
};

export function findSingular(prefixes: readonly string[]): StreamPeer {
  const program = new Program('Singular', '--dump-versiontuple', prefixes);
  return {
    name: 'Singular',
    version: () => program.version(),
    time(f, protocol) {
      const input = factorizeInput(f);
      if (input) return timeProcess(program.path, IN_MILLISECONDS, script(input, protocol), protocol);
      const ideal = idealScript(f, protocol);
      return ideal ? timeProcess(program.path, IN_MILLISECONDS, ideal, protocol, 1) : UNSUPPORTED;
    },
    timeTask({ task, f }, protocol) {
      const input = task === 'absolute' && (f.isOver(Z) || f.isOver(Q)) ? multivariateInput(f) : undefined;
      return input && timeProcess(program.path, IN_MILLISECONDS, script(input, protocol, ABSOLUTE), protocol);
    },
    stream(inputs, { timeoutMs }) {
      const jobs = inputs.map(factorizeInput).map((input) => (input ? job(input) : UNSUPPORTED));
      return streamProcess(
        { path: program.path, args: IN_MICROSECONDS, preamble: ANSWER_ONE },
        jobs,
        timeoutMs,
      );
    },
  };
}

/** The newest Singular. */
export const singular: StreamPeer = findSingular([]);

function factorizeInput(f: Polynomial): MultivariateInput | undefined {
  return f.ring.characteristic < PRIME_LIMIT ? (multivariateInput(f) ?? simpleExtensionInput(f)) : undefined;
}

function ringOf({ characteristic, names, variables, modulus }: MultivariateInput): string {
  return `ring r = (${characteristic}${modulus ? ',a' : ''}), (${names.join()}), dp;
${modulus ? `minpoly = ${modulus};` : ''}
intvec weights = ${names.map((_, i) => Number(i < variables)).join()};`;
}

function job(input: MultivariateInput): Job {
  return { field: ringOf(input), text: (index) => `answerOne(${index}, ${input.text}, weights);` };
}

function script(
  input: MultivariateInput,
  { budgetMs, batchMs }: Protocol,
  { library, type, name, reading }: Procedure = FACTORIZE,
): string {
  return `${library}
${ringOf(input)}
poly f = ${input.text};
int start = rtimer;
${type} answer = ${name}(f);
string out = "[" + string(rtimer - start) + ",[";
int stop = rtimer + ${Math.ceil(budgetMs)}; int calls; int i; intvec degrees; intvec multiplicities;
while (1) {
  start = rtimer; calls = 0;
  while (rtimer - start < ${batchMs} || calls == 0) { ${type} again = ${name}(f); kill again; calls++; }
  out = out + "[" + string(rtimer - start) + "," + string(calls) + "]";
  if (rtimer >= stop) { break; }
  out = out + ",";
}
out = out + "],[[0,1]";
${reading}
for (i = 2; i <= size(multiplicities); i++) {
  out = out + ",[" + string(degrees[i]) + "," + string(multiplicities[i]) + "]";
}
print(out + "]]");
quit;
`;
}
