import { contendersControl } from '../compare/contenders.js';
import { CompareForm } from '../compare/form.js';
import { showComparison } from '../compare/report.js';
import { Workbench } from '../lifter/workbench.js';
import { fill, h, hint, mount } from '../page/dom.js';
import { JobBar } from '../page/job-bar.js';
import { failureOf } from '../worker/failure.js';

const workbench = new Workbench();
const rivals = contendersControl('lifter', 'Lifter', 'quadratic-tree,wang-linear');
const form = new CompareForm('lifter', 'Yours meets these.', { lifter: rivals });
const [verdict, report] = [h('div'), h('div')];

const bar: JobBar = new JobBar(
  'Run',
  {
    begin() {
      const plan = form.plan();
      for (const element of [verdict, report]) fill(element);
      return { kind: 'lifter', code: workbench.code, plan };
    },
    receive(reply) {
      if (reply.type === 'checked') {
        const { name, exercised, inputs } = reply;
        const text = `The lifter "${name}" passes the conformance check. It lifted on ${exercised} of its ${inputs} inputs.`;
        fill(verdict, h('p', { class: 'success' }, text));
      } else if (reply.type === 'comparison')
        showComparison(report, reply.comparison).catch((error: unknown) => bar.fail(failureOf(error)));
    },
    point: (failure) => workbench.point(failure),
  },
  form.settings.linkButton(),
);

const setup = h('details', { class: 'setup' }, h('summary', {}, 'Rivals and inputs'), form.element);
const element = bar.form(
  setup,
  bar.element,
  hint('Your code stays in this browser. A link holds only the rivals and the inputs.'),
);
mount(workbench.element, element, h('div', { class: 'results' }, verdict, report));
form.settings.attach(element, () => bar.halt());
