import { failureOf } from '../worker/failure.js';
import type { Failure, Job, Reply } from '../worker/messages.js';
import { button, fill, h } from './dom.js';
import { Runner } from './runner.js';
import { clipped, duration } from './wording.js';

const TICK_MS = 100;
const LONGEST_MESSAGE = 4000;

export type Ending = 'done' | 'failed' | 'stopped';

/** What a page does with its jobs. */
export interface JobView {
  /** Clears the last output and reads the form. It throws if the form is not fit to run. */
  begin(): Job;
  receive(reply: Reply): void;
  end?(ending: Ending): void;
  /** Takes the visitor to the place of a fault, and may return a picture of it. */
  point?(failure: Failure): Node | undefined;
}

/** The buttons that start and stop a job, with its status and its failure. */
export class JobBar {
  readonly runner = new Runner();
  readonly element: HTMLElement;
  private readonly submit: HTMLButtonElement;
  private readonly stop = button('Stop', () => this.halt());
  private readonly status = h('span', { role: 'status' });
  private readonly clock = h('span', { 'aria-hidden': 'true' });
  private readonly failure = h('div');
  private ticking?: number;

  constructor(
    name: string,
    private readonly view: JobView,
    ...others: readonly Node[]
  ) {
    this.submit = h('button', { type: 'submit', class: 'primary' }, name);
    this.stop.disabled = true;
    const status = h('span', { class: 'status' }, this.status, ' ', this.clock);
    const row = h('div', { class: 'buttons' }, this.submit, this.stop, ...others, status);
    const seat = h('div', { class: 'seat' }, row);
    this.element = h('div', { class: 'job' }, seat, this.failure);
    // The style sheet keeps Stop within reach while the visitor looks at the output.
    new IntersectionObserver((entries) =>
      seat.classList.toggle('away', !entries.at(-1)?.isIntersecting),
    ).observe(seat);
  }

  /** A form that starts a job when it is submitted. */
  form(...children: readonly Node[]): HTMLFormElement {
    const form = h('form', { novalidate: true }, ...children);
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      this.start();
    });
    return form;
  }

  /** Stops the job, if there is one, and takes its failure away. */
  halt(): void {
    fill(this.failure);
    if (this.ticking === undefined) return void fill(this.status);
    this.runner.stop();
    this.end('stopped', 'Stopped.');
  }

  fail(failure: Failure): void {
    const message = h('p', {}, clipped(failure.message, LONGEST_MESSAGE));
    fill(this.failure, h('div', { role: 'alert', class: 'failure' }, message, this.view.point?.(failure)));
    this.end('failed', '');
  }

  private start(): void {
    this.halt();
    try {
      this.runner.start(this.view.begin(), (reply) => this.receive(reply));
    } catch (error) {
      return this.fail(failureOf(error));
    }
    const start = performance.now();
    this.ticking = window.setInterval(() => fill(this.clock, duration(performance.now() - start)), TICK_MS);
    this.stop.disabled = false;
    this.element.classList.add('running');
    fill(this.status, 'Working…');
  }

  private receive(reply: Reply): void {
    if (reply.type === 'failed') this.fail(reply.failure);
    else if (reply.type === 'done') this.end('done', `Done in ${duration(reply.ms)}.`);
    else if (reply.type === 'progress') fill(this.status, reply.text);
    else this.view.receive(reply);
  }

  private end(ending: Ending, status: string): void {
    clearInterval(this.ticking);
    this.ticking = undefined;
    if (document.activeElement === this.stop) this.submit.focus({ preventScroll: true });
    this.stop.disabled = true;
    this.element.classList.remove('running');
    fill(this.clock);
    fill(this.status, status);
    this.view.end?.(ending);
  }
}
