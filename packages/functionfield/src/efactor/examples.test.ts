// The intermediate values that Javadi and Monagan print.
import { assembleFactorizer, Polynomial, primeField, standaloneRun } from '@polyfactor/core';
import { multivariatePlugin } from '@polyfactor/multivariate';
import { numberFieldPlugin } from '@polyfactor/numberfield';
import { zxPlugin } from '@polyfactor/zx';
import { expect, it } from 'vitest';
import { FlatField } from '../algebraic/flat.js';
import { functionFieldPlugin } from '../plugin.js';
import { defectMultiple, discriminant } from './defect.js';
import { folded } from './folding.js';
import { denominatorOf, EvaluationPoint } from './image.js';
import { distinctPrimeDivisors } from './javadi-monagan.js';
import { liftByLinearSystems } from './paper/padic-lift.js';

const createFactorizer = (options = {}) =>
  assembleFactorizer([zxPlugin, numberFieldPlugin, multivariatePlugin, functionFieldPlugin], options);
const standard = createFactorizer();

/** A run, borrowed from a call. */
function borrowRun() {
  let borrowed;
  const lender = {
    role: 'method',
    name: 'lender',
    supports: (f) => f.variables[0] === 'loan',
    factor: (f, run) => ((borrowed = run), { unit: f.ring.one, factors: [{ factor: f, multiplicity: 1 }] }),
  };
  createFactorizer({ plugins: [{ name: 'lender', strategies: [lender] }] }).factor('loan + 1', {
    method: 'lender',
  });
  return borrowed;
}

function setting(over) {
  const read = (text) => standard.parse(text, { over, variables: ['x', 'y'] });
  const [flat, run] = [FlatField.of(read('1').ring), borrowRun()];
  const at = (t, y) => EvaluationPoint.of(flat, [t], [read(y).leadingCoefficient], run);
  return { read, flat, run, at };
}

const EXAMPLE_3 = '(t^3 - t)*(x*y + 20*z*x - z/(t^2 - 1))*(x*y - z*x/t + 21*z/(t^3 - t))';

it('Example 3 has its image and denominators at t = 12, y = 5', () => {
  const { read, at } = setting('Q(t)[z]/(z^2 - t^3 + t)');
  const point = at(12n, '5');
  const image = Polynomial.fromDense(point.imageOf(read(EXAMPLE_3)), 'x');
  expect(String(image)).toBe(
    String(
      standard.parse('(170885*z - 4864860)*x^2 + (45*z + 722436)*x - 252', { over: 'Q[z]/(z^2 - 1716)' }),
    ),
  );
  expect(new Set(standard.factor(image).factors.map((u) => denominatorOf(u.factor.toDense())))).toEqual(
    new Set([19630325n, 22451n]),
  );
  const denominators = ['t*y - z', 'y + 20*z', 't - 1', 't + 1'].map((l) =>
    point.inverseDenominator(read(l)),
  );
  expect(denominators).toEqual([1884n, 137275n, 11n, 13n]);
  expect(distinctPrimeDivisors(denominators, 2n)).toEqual([471n, 137275n, 11n, 13n]);
});

it('Example 3 needs no restart at that point', () => {
  const factorizer = createFactorizer();
  const seen = [];
  factorizer.events.on('restart', ({ reason }) => seen.push(reason));
  factorizer.events.on('point:tried', ({ point }) => seen.push(...point));
  const { factors } = factorizer.factor(EXAMPLE_3, {
    over: 'Q(t)[z]/(z^2 - t^3 + t)',
    method: 'efactor:point=t=12;y=5;x=5',
  });
  expect([factors.length, seen]).toEqual([2, ['5']]);
});

it('Example 3 takes one step of Algorithm 2 from p = 17', () => {
  const factorizer = createFactorizer();
  const seen = [];
  factorizer.events.on('*', (event) => {
    if (event.type === 'restart') seen.push(event.reason);
    if (event.stage === 'integer-lifting' && event.type === 'precision:reached') seen.push(event.exponent);
  });
  const over = 'Q(t)[z]/(z^2 - t^3 + t)';
  const result = factorizer.factor(EXAMPLE_3, {
    over,
    method: 'efactor:paper=true,point=t=12;y=5;x=5,prime=17',
  });
  expect([String(result), seen]).toEqual([String(standard.factor(EXAMPLE_3, { over })), [1, 2]]);
  expect(result.strategies).toMatchObject({ extensionSplitter: ['trager'], multivariateLifter: ['eez'] });
});

it('Example 3 has A = 0 and B = 1, which turn 4z into 21z', () => {
  const { read, flat, run } = setting('Q(t)[z]/(z^2 - t^3 + t)');
  const flatten = (text) => flat.flatten(read(text)).numerator;
  const leads = ['(t^2 - 1)*(y + 20*z)', '(t^2 - 1)*(t*y - z)'];
  const factors = (b) => [`${leads[0]}*x - z`, `${leads[1]}*x + ${b}*z`].map(flatten);
  const target = { ...flat.flatten(read(`(t^2 - 1)*${EXAMPLE_3}`)), leads: leads.map(flatten) };
  const forms = factors(4).map((f) => folded(f, flat.span, primeField(17)));
  const counts = {};
  const counting = { ...standaloneRun(), deadline: run.deadline, count: (name, n) => (counts[name] = n) };
  expect(liftByLinearSystems(flat, target, forms, 64, counting).map(String)).toEqual(factors(21).map(String));
  expect(counts.unknowns).toBe(2);
});

it('Example 4 has the discriminant 4t³, and 4t is a multiple of its defect 2t', () => {
  const { flat, run } = setting('Q(t)[z]/(z^2 - t^3)');
  expect([discriminant(flat, run), defectMultiple(flat, run)].map(String)).toEqual(['4*t^3', '4*t']);
});

it('Example 5 has no distinct prime divisors', () => {
  expect(distinctPrimeDivisors([6n, 8n, 889n, 26875n], 2n)).toBeUndefined();
});

it('Example 6 tells its two factors apart after the shift', () => {
  const { read, at } = setting('Q(t)[z]/(z^2 - t)');
  const denominatorsAt = (y) => ['y - z', 'y + z'].map((l) => at(6n, y).inverseDenominator(read(l)));
  expect([denominatorsAt('1'), denominatorsAt('1 + 3*z')]).toEqual([
    [5n, 5n],
    [23n, 95n],
  ]);
});
