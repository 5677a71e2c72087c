import { PolyfactorError, type Role, ROLES, type StrategiesUsed } from '@polyfactor/core';

/** A strategy for some of the roles, each as `NAME` or `NAME:key=value,key=value`. */
export type Lineup = { readonly [R in Role]?: string };

/** The strategies to try in each role. Every combination is a contender. */
export type Grid = { readonly [R in Role]?: readonly string[] };

export interface Contender {
  readonly label: string;
  readonly strategies: Lineup;
}

/** A label names only the roles in which the contenders differ. */
export function contendersOf(grid: Grid): Contender[] {
  const stray = Object.keys(grid).find((key) => !ROLES.some((role) => role === key));
  if (stray)
    throw new PolyfactorError('syntax', `unknown role "${stray}"; the roles are ${ROLES.join(', ')}`);
  const roles = ROLES.filter((role) => grid[role]?.length);
  const choices = (role: Role): string[] => [...new Set(grid[role])];
  const lineups = roles.reduce<Lineup[]>(
    (sofar, role) => sofar.flatMap((lineup) => choices(role).map((name) => ({ ...lineup, [role]: name }))),
    [{}],
  );
  const varied = roles.filter((role) => lineups.length === 1 || choices(role).length > 1);
  return lineups.map((strategies) => ({
    label: varied.map((role) => strategies[role]).join(' + ') || 'auto',
    strategies,
  }));
}

/** The name in `NAME:key=value`. */
export function nameIn(selection: string = 'auto'): string {
  return selection.split(':')[0].trim();
}

export function neverRan(lineup: Lineup, used: StrategiesUsed): string[] {
  return ROLES.flatMap((role) => {
    const name = nameIn(lineup[role]);
    return name === 'auto' || used[role]?.includes(name) ? [] : [`${role} ${name}`];
  });
}
