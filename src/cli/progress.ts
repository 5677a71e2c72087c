import type { EventBus, RunEvent } from '@polyfactor/core';
import { details } from './trace.js';

const QUIET_START_MS = 500;
const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';

/** Where a progress line is drawn. */
export interface Terminal {
  readonly columns: number;
  write(text: string): void;
}

/** Runs `body`, and once it has taken a while keeps one line up to date with its latest event. */
export function withProgress<T>(events: EventBus, terminal: Terminal, body: () => T): T {
  const start = performance.now();
  let nextDraw = start + QUIET_START_MS;
  let drawn = false;
  const draw = (event: RunEvent): void => {
    const now = performance.now();
    // A stage may be long and silent, so its start is never skipped once the line is up.
    const due = now >= nextDraw || (drawn && event.type === 'stage:start' && event.depth <= 1);
    if (!due || event.type === 'stage:end') return;
    nextDraw = now + REDRAW_MS;
    drawn = true;
    const news = event.type === 'stage:start' ? '' : `${event.type} `;
    const line = `${((now - start) / 1000).toFixed(1)} s  ${event.stage}  ${news}${details(event)}`;
    terminal.write(ERASE_LINE + line.slice(0, terminal.columns - 1));
  };
  events.on('*', draw);
  try {
    return body();
  } finally {
    events.off('*', draw);
    if (drawn) terminal.write(ERASE_LINE);
  }
}
