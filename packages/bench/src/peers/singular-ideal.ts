import type { Polynomial } from '@polyfactor/core';
import type { Protocol } from '../peer.js';
import { rename } from './multivariate-input.js';

/**
 * A script that factors by decomposing the ideal of f and the field's relations with `minAssGTZ`. It is for the fields
 * that Singular's `factorize` does not take: algebraic function fields, and towers of number fields in several variables.
 */
export function idealScript(f: Polynomial, { budgetMs }: Protocol): string | undefined {
  const match = /^Q(?:\(([\w,]+)\))?\[([\w,]+)\]\/\((.+)\)$/.exec(f.ring.name);
  if (!match) return undefined;
  const [parameters, generators] = [match.at(1)?.split(',') ?? [], match[2].split(',')];
  if (parameters.length === 0 && (generators.length < 2 || f.variables.length < 2)) return undefined;
  // None of the user's names reach Singular, so it cannot read one as a command.
  const names = [...f.variables, ...generators, ...parameters];
  const renamed = (text: string): string => rename(text, (name) => `x${names.indexOf(name) + 1}`);
  const ground = `(${['0', ...parameters.map(renamed)].join()})`;
  const variables = `(${renamed([...f.variables, ...generators].join())})`;
  return `LIB "primdec.lib";
ring r = ${ground}, ${variables}, dp;
ideal relations = ${renamed(match[3])};
poly f = ${renamed(f.toString())};
int start = rtimer;
list components = minAssGTZ(relations + f);
int first = rtimer - start;
int spent = first; int calls = 1; list again;
while (spent + first < ${Math.ceil(budgetMs)}) { again = minAssGTZ(relations + f); calls++; spent = rtimer - start; }
string out = "[" + string(first) + ",[[" + string(spent) + "," + string(calls) + "]],[[0,1]";
ring blocks = ${ground}, ${variables}, (dp(${f.variables.length}), dp(${generators.length}));
list components = imap(r, components); ideal relations = imap(r, relations); poly f = imap(r, f);
intvec weights = ${[...f.variables.map(() => 1), ...generators.map(() => 0)].join()};
ideal basis; poly g; int i; int times;
for (i = 1; i <= size(components); i++) {
  basis = std(components[i]);
  g = basis[size(basis)];
  times = 1;
  while (reduce(f, std(relations + g^(times + 1))) == 0) { times++; }
  out = out + ",[" + string(deg(g, weights)) + "," + string(times) + "]";
}
print(out + "]]");
quit;
`;
}
