// What the pages Factor and Watch share: the form, the examples, the reading and the answer.
import { fill, h, hint, mount, reveal } from '../page/dom.js';
import { type Ending, JobBar } from '../page/job-bar.js';
import type { Trace } from '../watch/trace.js';
import type { AskJob, Reply } from '../worker/messages.js';
import { answerCard, ReadingCard } from './answer.js';
import { exampleList } from './example-list.js';
import { POSTER } from './examples.js';
import { AskForm } from './form.js';
import { questionNamed } from './questions.js';

/** The picture of one run. */
export interface Watcher {
  readonly element: HTMLElement;
  update(trace: Trace): void;
  end(ending: Ending): void;
}

interface Output {
  readonly elements: readonly HTMLElement[];
  receive(reply: Reply): void;
  end(ending: Ending): void;
}

function outputFor(job: AskJob, form: AskForm, watcher?: Watcher): Output {
  const question = questionNamed(job.question);
  const [reading, answer, named] = [new ReadingCard(), h('div'), form.strategies.chosen()];
  const link = !watcher && h('a', { href: `watch.html${form.settings.fragment()}` }, 'See it at work');
  return {
    elements: watcher ? [watcher.element, reading.element, answer] : [reading.element, answer],
    receive(reply) {
      if (reply.type === 'reading') reading.show(reply.reading);
      else if (reply.type === 'notice') reading.notice(reply.message);
      else if (reply.type === 'trace') watcher?.update(reply.trace);
      else if (reply.type === 'answer') fill(answer, answerCard(question, reply.answer, named, link));
    },
    end(ending) {
      if (watcher) watcher.end(ending);
      else if (ending === 'done') reveal(answer);
    },
  };
}

export function mountAskPage(action: string, newWatcher?: () => Watcher): void {
  const form = new AskForm(newWatcher !== undefined);
  const results = h('div', { class: 'results' });
  let output: Output | undefined;
  const clear = (): void => {
    output = undefined;
    fill(results);
  };
  const bar = new JobBar(
    action,
    {
      begin() {
        clear();
        const job = form.job();
        output = outputFor(job, form, newWatcher?.());
        fill(results, ...output.elements);
        return job;
      },
      receive: (reply) => output?.receive(reply),
      end: (ending) => output?.end(ending),
      point: (failure) => form.point(failure),
    },
    form.settings.linkButton(),
  );
  const examples = exampleList((example) => {
    form.settings.load(example.values);
    element.requestSubmit();
    results.prepend(hint(h('strong', {}, `${example.name}. `), example.description));
  });
  const element = bar.form(h('div', { class: 'card' }, form.inputs, bar.element, form.options), examples);
  element.classList.add('ask');
  element.addEventListener('focusin', () => bar.runner.prepare(), { once: true });
  mount(element, results);
  const onLink = (): void => {
    bar.halt();
    clear();
  };
  form.settings.attach(element, onLink, newWatcher && POSTER.values);
}
