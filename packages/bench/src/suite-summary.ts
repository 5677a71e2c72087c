import { mean } from 'simple-statistics';
import type { Suite } from './cases.js';
import type { CaseReport, SuiteReport } from './report.js';
import { formatShape, type Shape } from './shape.js';

/** A lower ratio counts as this in a mean. Else one case that a shortcut wins 10,000-fold would hide many losses. */
const RATIO_FLOOR = 0.1;

export function summarizeSuite(
  { name, malformed, skipped }: Omit<Suite, 'cases'>,
  cases: readonly CaseReport[],
): SuiteReport {
  const ratios = cases.flatMap(({ ratio }) => ratio ?? []);
  if (ratios.length === 0) return { name, cases, malformed, skipped };
  return {
    name,
    cases,
    malformed,
    skipped,
    geometricMean: Math.exp(mean(ratios.map((ratio) => Math.log(Math.max(ratio, RATIO_FLOOR))))),
    ratioFloor: RATIO_FLOOR,
    worstRatio: Math.max(...ratios),
  };
}

/** Who has which shape, unless all have the same. */
export function disagreementOf(answers: readonly (readonly [name: string, Shape])[]): string | undefined {
  const shapes = answers.map(([, shape]) => formatShape(shape));
  if (shapes.every((shape) => shape === shapes[0])) return undefined;
  return answers.map(([name], i) => `${name} has ${shapes[i]}`).join(', ');
}
