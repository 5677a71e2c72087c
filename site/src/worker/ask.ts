import { createFactorizer, type Factorizer, PolyfactorError } from 'polyfactor';
import { questionNamed } from '../ask/questions.js';
import { Pacer } from '../watch/pacer.js';
import { Recorder } from '../watch/recorder.js';
import type { AskJob, Reading, Reply, Send } from './messages.js';

/** The expanded input is only for show, so it may not delay the answer by much. */
const READING_MS = 500;
const READING_LIMITS = { expandedBytes: 2_000_000 };
const SHOWN_CHARACTERS = 3000;
const EXCERPT = 300;

const factorizer = createFactorizer();

function readingOf({ text, options: { over, variables } }: AskJob): Reading | undefined {
  try {
    const f = factorizer.parse(text, { over, variables, timeoutMs: READING_MS, limits: READING_LIMITS });
    const plain = f.toString();
    const formula =
      plain.length > SHOWN_CHARACTERS
        ? { text: `${plain.slice(0, EXCERPT)}…` }
        : { text: plain, latex: f.toLatex() };
    return { expanded: { ...formula, degree: f.totalDegree }, over: f.ring.name, variables: f.variables };
  } catch (error) {
    // The question reads the text again, and says what is wrong with it, if anything is.
    if (error instanceof PolyfactorError) return undefined;
    throw error;
  }
}

function watched<T>(events: Factorizer['events'], send: Send, body: () => T): T {
  /** The run's clock, which stands still while the page is being told. */
  let start: number | undefined;
  const [recorder, pacer] = [new Recorder(), new Pacer()];
  const flush = (): void => send({ type: 'trace', trace: recorder.trace });
  events.on('*', (event) => {
    start ??= performance.now();
    const at = performance.now() - start;
    recorder.record(event, at);
    if (!pacer.allows(`${event.type} ${event.stage}`, at)) return;
    flush();
    start = performance.now() - at;
  });
  try {
    return body();
  } finally {
    events.removeAllListeners('*');
    flush();
  }
}

export function ask(job: AskJob, send: Send): Reply {
  const question = questionNamed(job.question);
  const reading = readingOf(job);
  if (reading) send({ type: 'reading', reading });

  const onNotice = ({ message }: { message: string }): void => send({ type: 'notice', message });
  const call = (): ReturnType<typeof question.ask> =>
    question.ask(factorizer, job.text, { ...job.options, onNotice });
  const start = performance.now();
  const result = job.isWatched ? watched(factorizer.events, send, call) : call();
  const ms = performance.now() - start;

  const { ring, variables, strategies } = result;
  if (!reading && !question.widensField) send({ type: 'reading', reading: { over: ring.name, variables } });
  const answer = {
    text: result.toString(),
    latex: result.toLatex(),
    json: JSON.stringify(result),
    strategies,
  };
  send({ type: 'answer', answer });
  return { type: 'done', ms };
}
