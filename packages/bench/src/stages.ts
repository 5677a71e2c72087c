import { CHECK_STAGE, type EventBus, type RunEvent } from '@polyfactor/core';

/** Runs `body` with a listener for the whole of it. */
export function listening<T>(
  events: EventBus,
  types: readonly ('*' | RunEvent['type'])[],
  listener: (event: RunEvent) => void,
  body: () => T,
): T {
  for (const type of types) events.on(type, listener);
  try {
    return body();
  } finally {
    for (const type of types) events.off(type, listener);
  }
}

/** Where all that lies in no particular stage is booked. */
export const NO_STAGE = 'other';

/** The stage that an event is booked to. */
export function stageOf({ stage }: RunEvent): string {
  return stage === 'factor' ? NO_STAGE : stage;
}

/**
 * Runs `body`, and calls `charge` at each change of stage with the stage that has run since the last change.
 * That is `undefined` within the checks on plugins, which are no part of any strategy's cost.
 */
export function followStages<T>(
  events: EventBus,
  charge: (stage: string | undefined) => void,
  body: () => T,
): T {
  const open: (string | undefined)[] = [NO_STAGE];
  const listener = (event: RunEvent): void => {
    const current = open[open.length - 1];
    charge(current);
    if (event.type === 'stage:end') open.pop();
    else if (current === undefined || event.stage === CHECK_STAGE) open.push(undefined);
    else open.push(stageOf(event));
  };
  return listening(events, ['stage:start', 'stage:end'], listener, body);
}
