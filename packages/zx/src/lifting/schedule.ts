import { tabulate } from '@polyfactor/core';

/** The precisions at which a lifter stops on its way from `from` to at least `target`, ascending. */
export type Schedule = (from: number, target: number) => number[];

/** Doubles from a precision of 1 or more, and shortens the last step to land on the target: 1 to 9 is 2, 4, 8, 9. */
export function doublingSchedule(from: number, target: number): number[] {
  const next = Math.min(2 * from, target);
  return target <= from ? [] : [next, ...doublingSchedule(next, target)];
}

/**
 * The nearly quadratic sequence of Erickson, Monagan and Le. It is made by halving down from the target, so
 * that every step is of nearly full length and none overshoots: 1 to 9 is 2, 3, 5, 9. `from` must be 1 or more.
 */
export function halvingSchedule(from: number, target: number): number[] {
  return target <= from ? [] : [...halvingSchedule(from, Math.ceil(target / 2)), target];
}

/** Through the multiples of a positive whole `step`, so it may overshoot: by fours, 1 to 9 is 4, 8, 12. */
export function linearSchedule(step: number): Schedule {
  return (from, target) => {
    const level = Math.floor(from / step);
    const length = target <= from ? 0 : Math.ceil(target / step) - level;
    return tabulate(length, (i) => (level + i + 1) * step);
  };
}
