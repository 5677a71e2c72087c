// What the library has registered. The build asks it, so that a form needs none of the library's code.
import type { Role, StrategyInfo } from 'polyfactor';
import type { Family } from 'polyfactor/bench';

export interface Catalogue {
  readonly version: string;
  readonly roles: readonly Role[];
  readonly strategies: readonly StrategyInfo[];
  readonly families: Readonly<Record<string, Omit<Family, 'draw'>>>;
}

declare const BUILT_CATALOGUE: Catalogue;

export const CATALOGUE: Catalogue = BUILT_CATALOGUE;

/** One for each name. A name that is registered for several rings has its descriptions joined. */
export function strategiesOf(role: Role): StrategyInfo[] {
  const byName = new Map<string, StrategyInfo>();
  for (const strategy of CATALOGUE.strategies.filter((entry) => entry.role === role)) {
    const first = byName.get(strategy.name);
    const description = [first?.description, strategy.description].filter(Boolean).join('. ');
    byName.set(strategy.name, { ...(first ?? strategy), description });
  }
  return [...byName.values()];
}
