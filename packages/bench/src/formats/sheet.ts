import { PLOT } from './plot-size.js';
import { type Table, textOf } from './table.js';

/** An element that a report is written into. Text goes in through the DOM, so it is never read as markup. */
export class Sheet {
  readonly document: Document;

  /** @param width of the plots, in pixels */
  constructor(
    private readonly root: Element,
    readonly width: number = PLOT.width,
  ) {
    this.document = root.ownerDocument;
  }

  add(tag: string, text: string = '', parent: Element = this.root): Element {
    const element = parent.appendChild(this.document.createElement(tag));
    if (text) element.textContent = text;
    return element;
  }

  addTable({ title, head, rows, labels, notes = [] }: Table): void {
    if (title) this.add('h2', title);
    const frame = this.add('div');
    frame.className = 'wide';
    const table = this.add('table', '', frame);
    [head, ...rows].forEach((cells, row) => {
      const line = this.add('tr', '', table);
      cells.forEach((cell, column) => {
        const element = this.add(row === 0 ? 'th' : 'td', textOf(cell), line);
        if (column < labels) element.className = 'label';
      });
    });
    for (const note of notes) this.add('p', note);
  }
}
