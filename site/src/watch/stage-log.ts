import type { RunEvent } from 'polyfactor';
import type { Span, StageRow } from './trace.js';

const MOST_ROWS = 60;
const MOST_SPANS = 80;

/** Stages that hand on the polynomial or its pieces, rather than ask for a smaller problem. */
const RELAYS = new Set(['factor', 'typed-product']);

/** Closes the shorter half of the gaps. */
function merged(spans: readonly Span[]): Span[] {
  const gaps = spans.slice(1).map(({ at }, i) => at - (spans[i].end ?? at));
  const median = gaps.toSorted((a, b) => a - b)[gaps.length >> 1];
  const kept = [spans[0]];
  spans.slice(1).forEach((span, i) => {
    if (gaps[i] > median) kept.push(span);
    else kept[kept.length - 1].end = span.end;
  });
  return kept;
}

/** Turns the starts and ends of stages into the rows of a timeline. */
export class StageLog {
  readonly rows: StageRow[] = [];
  /** A stage that recurs within itself has its row only in the outermost entry. */
  private readonly open: { readonly stage: string; readonly row?: StageRow }[] = [];

  start({ stage, strategy, depth }: RunEvent<'stage:start'>, at: number): void {
    let row = this.rows.find((other) => other.stage === stage && other.strategy === strategy);
    if (!row && this.rows.length < MOST_ROWS)
      this.rows.push((row = { stage, strategy, depth, at, calls: 0, ms: 0, spans: [] }));
    this.open.push({ stage, row: row?.since === undefined ? row : undefined });
    if (!row) return;
    row.calls++;
    if (row.since !== undefined) return;
    if (row.spans.length >= MOST_SPANS) row.spans = merged(row.spans);
    row.since = at;
    row.spans.push({ at });
  }

  end(at: number): void {
    const row = this.open.pop()?.row;
    if (!row) return;
    row.ms += at - (row.since ?? at);
    row.since = undefined;
    row.spans[row.spans.length - 1].end = at;
  }

  /** The stage that asked for the smaller problem now being factored, if it is one. */
  get within(): string | undefined {
    const innermost = this.open.findLastIndex(({ stage }) => stage === 'factor');
    return this.open.findLast(({ stage }, i) => i < innermost && !RELAYS.has(stage))?.stage;
  }
}
