import type { EventBus, RunEvent } from '@polyfactor/core';
import { writeErr } from './output.js';

/** An event's own data, as `key=value` words. */
export function details(event: RunEvent): string {
  return Object.entries(event)
    .filter(([key, value]) => !['type', 'stage', 'depth'].includes(key) && value !== undefined)
    .map(([key, value]) => `${key}=${String(value)}`)
    .join(' ');
}

/** Prints every event on standard error, indented by stage, with the time since the first. */
export function trace(events: EventBus): void {
  const starts: number[] = [];
  events.on('*', (event) => {
    const now = performance.now();
    let text = `  ${event.type} ${details(event)}`;
    if (event.type === 'stage:start') {
      starts[event.depth] = now;
      text = `${event.stage} ${details(event)}`;
    } else if (event.type === 'stage:end') {
      text = `${event.stage} took ${(now - starts[event.depth]).toFixed(1)} ms`;
    }
    const time = (now - starts[0]).toFixed(1).padStart(9);
    writeErr(`${time} ms  ${'  '.repeat(event.depth)}${text.trimEnd()}\n`);
  });
}
