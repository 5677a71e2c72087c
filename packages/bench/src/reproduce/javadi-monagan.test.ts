import { Random } from '@polyfactor/core';
import { expect, it } from 'vitest';
import { createFactorizer } from './factorizer.js';
import { javadiMonaganProblems } from './javadi-monagan-problems.js';

const factorizer = createFactorizer();
const problems = javadiMonaganProblems(new Random(1));

it.each(problems.map((problem, i) => [i + 1, problem]))(
  'problem %i has its two factors',
  (_, { over, factors }) => {
    const f = factorizer.parse(`(${factors[0]})*(${factors[1]})`, { over });
    const normalForms = (g) => factorizer.factor(g).factors.map((power) => String(power.factor));
    const known = factors.flatMap((text) =>
      normalForms(factorizer.parse(text, { over, variables: f.variables })),
    );
    expect(known).toHaveLength(2);
    expect(normalForms(f).sort()).toEqual(known.sort());
  },
);
