import type { EventBus, EventData, EventName, RunEvent } from './events.js';

/** Sends one run's events to the bus, each marked with the stage that it happened in. */
export class Reporter {
  /** Whether a listener has thrown. Its error is then no fault of a strategy's. */
  listenerFailed: boolean = false;

  private readonly stages: string[] = [];

  constructor(private readonly bus: EventBus) {}

  emit<Name extends EventName>(type: Name, data: EventData[Name]): void {
    if (this.bus.listenerCount(type) + this.bus.listenerCount('*') === 0) return;
    const depth = this.stages.length - 1;
    // The signature ties `data` to `type`, which the compiler loses in the spread.
    const event = { type, stage: this.stages[depth], depth, ...data } as RunEvent;
    try {
      this.bus.emit(event.type, event as never);
      this.bus.emit('*', event);
    } catch (error) {
      this.listenerFailed = true;
      throw error;
    }
  }

  stage<T>(name: string, data: EventData['stage:start'], body: () => T): T {
    this.stages.push(name);
    try {
      this.emit('stage:start', data);
      return body();
    } finally {
      this.emit('stage:end', data.strategy === undefined ? {} : { strategy: data.strategy });
      this.stages.pop();
    }
  }
}
