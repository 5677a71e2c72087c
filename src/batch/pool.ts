import type { ResourceLimits } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { type Fault, messageOf } from '../async/messages.js';
import { systemCode } from '../cli/output.js';
import type { WorkerBudget } from './address-budget.js';
import { type Answer, isMishap } from './rows.js';
import type { BatchSettings } from './settings.js';
import type { Task } from './worker.js';

/** A task has this long after its own deadline to notice it. */
const GRACE_MS = 500;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/**
 * One worker, which is replaced when it dies or overstays. Each has a piscina of its own: in a shared one the
 * clock of a task would run while it is queued, and the queue stalls when its last worker exits.
 */
class Lane {
  private thread?: Piscina;

  constructor(
    private readonly settings: BatchSettings,
    private readonly resourceLimits?: ResourceLimits,
  ) {}

  async run(task: Task): Promise<Answer> {
    const overdue = new AbortController();
    let timer: NodeJS.Timeout | undefined;
    try {
      const thread = this.thread ?? (await this.start());
      const limitMs = task.timeoutMs + GRACE_MS;
      if (limitMs <= LONGEST_TIMER_MS) timer = setTimeout(() => overdue.abort(), limitMs);
      const answer = (await thread.run(task, { signal: timer && overdue.signal })) as Answer;
      clearTimeout(timer);
      // Only the end of a worker gives back the memory of its kernels.
      if (isMishap(answer)) await this.stop();
      return answer;
    } catch (error) {
      clearTimeout(timer);
      await this.stop();
      const message = `stopped by force after ${task.timeoutMs / 1000} s`;
      return { error: overdue.signal.aborted ? { code: 'timeout', message } : this.deathBy(error) };
    }
  }

  async stop(): Promise<void> {
    const { thread } = this;
    this.thread = undefined;
    await thread?.destroy();
  }

  private async start(): Promise<Piscina> {
    const thread = new Piscina({
      filename: new URL('./batch-worker.js', import.meta.url).href,
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: Infinity,
      workerData: this.settings,
      resourceLimits: this.resourceLimits,
    });
    // A worker that dies between two tasks costs neither.
    this.thread = thread.on('error', () => void this.stop());
    await thread.run(undefined, { name: 'start' });
    return thread;
  }

  /** Nothing but a plugin ends a worker, unless memory does. */
  private deathBy(error: unknown): Fault {
    if (systemCode(error) === 'ERR_WORKER_OUT_OF_MEMORY') {
      const advice = this.resourceLimits
        ? 'raise ulimit -v or lower --jobs'
        : 'raise --max-old-space-size in NODE_OPTIONS';
      return { code: 'internal', message: `the worker ran out of memory; ${advice}` };
    }
    return this.settings.plugin?.length
      ? { code: 'plugin', message: `a plugin ended its worker (${messageOf(error)})` }
      : { code: 'internal', message: `the worker died (${messageOf(error)})` };
  }
}

/** Runs tasks in the order of their coming, several at a time. Whatever befalls one costs no other. */
export class Pool {
  private readonly lanes: Lane[] = [];
  private readonly idle: Lane[] = [];
  private readonly waiting: ((lane: Lane) => void)[] = [];

  constructor(
    private readonly settings: BatchSettings,
    private readonly budget: WorkerBudget,
  ) {}

  async run(task: Task): Promise<Answer> {
    if (this.idle.length === 0 && this.lanes.length < this.budget.jobs) {
      this.idle.push(new Lane(this.settings, this.budget.resourceLimits));
      this.lanes.push(this.idle[0]);
    }
    const lane = this.idle.pop() ?? (await new Promise<Lane>((resolve) => this.waiting.push(resolve)));
    const answer = await lane.run(task);
    const next = this.waiting.shift();
    if (next) next(lane);
    else this.idle.push(lane);
    return answer;
  }

  /** Tasks that have not begun never will. */
  async stop(): Promise<void> {
    this.waiting.length = 0;
    await Promise.all(this.lanes.map((lane) => lane.stop()));
  }
}
