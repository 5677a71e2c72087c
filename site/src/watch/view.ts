import type { Watcher } from '../ask/page.js';
import { card, type Child, fill, h, hint, reveal } from '../page/dom.js';
import { counted, duration } from '../page/wording.js';
import { findingList, noteList, primeList } from './lists.js';
import { replayControls } from './replay.js';
import { timeline } from './timeline.js';
import { type Trace, until } from './trace.js';

const FRAME_MS = 100;
/** After a drawing, the page rests for this many times as long, however slow the device. */
const REST = 4;

/** A card that is there only if the whole run has something for it. */
class Panel {
  readonly body = h('div', { class: 'panel' });
  readonly element: HTMLElement;

  constructor(title: string) {
    this.element = card(title, this.body);
    this.element.hidden = true;
  }

  show(isUsed: boolean, content: (width: number) => Child[]): void {
    this.element.hidden = !isUsed;
    if (isUsed) fill(this.body, ...content(this.body.clientWidth));
  }
}

/** Draws the latest trace of one run at its own pace, and replays it afterwards. */
export class RunView implements Watcher {
  private readonly stages = new Panel('Stages');
  private readonly primes = new Panel('Primes');
  private readonly precision = new Panel('Precision');
  private readonly lattice = new Panel('Lattice');
  private readonly findings = new Panel('Factors as found');
  private readonly notes = new Panel('Other events');
  readonly element = h(
    'div',
    { class: 'watch' },
    ...[this.stages, this.primes, this.precision, this.lattice, this.findings, this.notes].map(
      ({ element }) => element,
    ),
  );

  private plots?: typeof import('./plots.js');
  private trace?: Trace;
  private receivedAt = 0;
  private timer?: number;
  /** Once the run is over, the share of it that is shown. */
  private share?: number;

  constructor() {
    import('./plots.js').then(
      (plots) => {
        this.plots = plots;
        this.draw();
      },
      () => this.element.append(hint('The plots could not be loaded.')),
    );
  }

  update(trace: Trace): void {
    const isFirst = !this.trace;
    [this.trace, this.receivedAt] = [trace, performance.now()];
    if (!isFirst) return;
    this.animate();
    reveal(this.element);
  }

  end(ending: string): void {
    clearTimeout(this.timer);
    if (!this.trace?.events || this.share !== undefined) return;
    if (ending === 'stopped') this.trace = this.live(this.trace);
    const show = (share: number): void => {
      this.share = share;
      this.draw();
    };
    this.stages.element.append(replayControls(show));
    show(1);
  }

  /** The worker is silent between events, while its open stages go on. */
  private live(trace: Trace): Trace {
    return { ...trace, now: trace.now + performance.now() - this.receivedAt };
  }

  private animate(): void {
    const start = performance.now();
    this.draw();
    this.timer = window.setTimeout(
      () => this.animate(),
      Math.max(FRAME_MS, REST * (performance.now() - start)),
    );
  }

  private draw(): void {
    const { trace, share, plots } = this;
    if (!trace) return;
    const whole = share === undefined ? this.live(trace) : trace;
    const shown = until(whole, (share ?? 1) * whole.now);
    const extent = shown === whole ? `${counted(whole.events, 'event')} in` : `At ${duration(shown.now)} of`;
    this.stages.show(whole.events > 0, () => [
      timeline(shown, whole.now),
      hint(`${extent} ${duration(whole.now)}.`),
    ]);
    this.primes.show(whole.primes.total > 0, () => primeList(shown));
    this.findings.show(whole.findings.total > 0, () => findingList(shown));
    this.notes.show(whole.notes.total > 0, () => noteList(shown));
    if (!plots) return;
    this.precision.show(whole.precision.length > 0, (width) => plots.precisionPlot(shown, whole, width));
    this.lattice.show(whole.lattice.length > 0, (width) => plots.latticePlot(shown, whole, width));
  }
}
