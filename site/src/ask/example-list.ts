import { button, h } from '../page/dom.js';
import { type Example, PAPERS, SAMPLES } from './examples.js';

export function exampleList(choose: (example: Example) => void): HTMLElement {
  const row = (title: string, examples: readonly Example[]): HTMLElement =>
    h(
      'div',
      { class: 'examples' },
      h('span', {}, title),
      ...examples.map((example) => {
        const element = button(example.name, () => choose(example));
        element.title = example.description;
        return element;
      }),
    );
  return h('div', { class: 'example-list' }, row('From the papers', PAPERS), row('Or try', SAMPLES));
}
