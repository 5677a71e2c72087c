import { CATALOGUE } from '../catalogue.js';
import { contendersControl } from '../compare/contenders.js';
import { CompareForm } from '../compare/form.js';
import { PRESETS } from '../compare/presets.js';
import { readComparisonFile, showComparison } from '../compare/report.js';
import { button, fill, h, mount } from '../page/dom.js';
import { JobBar } from '../page/job-bar.js';
import { titleOf } from '../page/wording.js';
import { failureOf } from '../worker/failure.js';

const FIRST_LIFTERS = 'quadratic,quadratic-tree,wang-linear';

const contenders = CATALOGUE.roles.map(
  (role) => [role, contendersControl(role, titleOf(role), role === 'lifter' ? FIRST_LIFTERS : '')] as const,
);
const form = new CompareForm(
  'compare',
  'Every combination is a contender. A role with none is left to auto.',
  Object.fromEntries(contenders),
);
const results = h('div', { class: 'results' });
const chooser = h('input', { type: 'file', accept: '.json,application/json', hidden: true });

const bar: JobBar = new JobBar(
  'Compare',
  {
    begin() {
      const plan = form.plan();
      fill(results);
      return { kind: 'compare', plan };
    },
    receive(reply) {
      if (reply.type === 'comparison')
        showComparison(results, reply.comparison).catch((error: unknown) => bar.fail(failureOf(error)));
    },
  },
  form.settings.linkButton(),
  button('Open JSON', () => chooser.click()),
);

/** A file that cannot be read leaves the last report in place. */
async function open(file: File): Promise<void> {
  bar.halt();
  try {
    await showComparison(results, await readComparisonFile(file));
  } catch (error) {
    bar.fail({ message: `Cannot open ${file.name}: ${failureOf(error).message}` });
  }
}

chooser.addEventListener('change', () => {
  const file = chooser.files?.[0];
  if (file) void open(file);
  // Otherwise the same file could not be chosen twice.
  chooser.value = '';
});

const presets = Object.entries(PRESETS).map(([name, values]) =>
  button(name, () => {
    form.settings.load(values);
    form.settings.edited();
  }),
);
const element = bar.form(
  h('div', { class: 'examples' }, h('span', {}, 'Start from'), ...presets),
  form.element,
  bar.element,
);
bar.element.classList.add('pinned');
mount(element, chooser, results);
form.settings.attach(element, () => bar.halt());
