import { Random } from '@polyfactor/core';
import { expect, it } from 'vitest';
import { factor, parse } from '../index.js';
import { javadiMonaganProblems } from './javadi-monagan-problems.js';

const problems = javadiMonaganProblems(new Random(1));

it.each(problems.map((problem, i) => [i + 1, problem]))(
  'problem %i has its two factors',
  (_, { over, factors }) => {
    const f = parse(`(${factors[0]})*(${factors[1]})`, { over });
    const normalForms = (g) => factor(g).factors.map((power) => String(power.factor));
    const known = factors.flatMap((text) => normalForms(parse(text, { over, variables: f.variables })));
    expect(known).toHaveLength(2);
    expect(normalForms(f).sort()).toEqual(known.sort());
  },
);
