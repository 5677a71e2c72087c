/**
 * The precisions on the way from `from` to `target`, ascending, each at most twice the last. Halving down
 * from the target, where plain doubling would go up from the start, never overshoots.
 */
export function halvingSchedule(from: number, target: number): number[] {
  return target <= from ? [] : [...halvingSchedule(from, Math.ceil(target / 2)), target];
}
