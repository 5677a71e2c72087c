/** A setting of one strategy, written `NAME:key=value`. Its type is that of its default. */
export interface Parameter {
  readonly description: string;
  readonly default: number | boolean | string;
  /** For a number: whether it must be whole. */
  readonly integer?: boolean;
  /** For a number: the least value allowed. */
  readonly minimum?: number;
}

/** A value for each parameter that a strategy declares, checked, with defaults filled in. */
export type Arguments = Readonly<Record<string, number | boolean | string>>;

/** What strategies of every role have in common. */
export interface StrategyBase<Problem> {
  /** Letters, digits and hyphens. */
  readonly name: string;
  /** One line. */
  readonly description?: string;
  readonly citation?: string;
  readonly parameters?: Readonly<Record<string, Parameter>>;
  /** Whether the strategy can solve this problem. Without the test, it is offered all of them. */
  supports?(problem: Problem): boolean;
}
