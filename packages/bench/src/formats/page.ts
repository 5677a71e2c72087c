import { parseHTML } from 'linkedom';
import { type Table, textOf } from './table.js';

const STYLE = `
  body { font: 15px/1.45 system-ui, sans-serif; color: #1c1c1c; max-width: 72rem; margin: 2rem auto; padding: 0 1rem }
  h2 { margin-top: 2.2rem } h3 { font-size: 1rem; margin: 1.2rem 0 0.3rem } figure { margin: 0 0 1rem }
  p, h3 { overflow-wrap: anywhere } p { margin: 0.3rem 0; color: #555; font-size: 13px } .wide { overflow-x: auto }
  table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums }
  th, td { padding: 0.2rem 0.6rem; text-align: right; border-bottom: 1px solid #ddd } td { white-space: nowrap }
  .label { text-align: left } .beside { display: flex; flex-wrap: wrap; column-gap: 1.5rem }
  .conclusion { margin: 1rem 0 0.5rem; overflow-wrap: anywhere } .finding { color: inherit; font-size: inherit } .finding + div { margin-top: 1.2rem }
  .warning { color: #6b4300; background: #fff4dc; margin-top: 0.8rem; padding: 0.4rem 0.7rem }`;

/** The page may load nothing and run nothing. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

/** A self-contained HTML page. Text goes in through the DOM, so it is never read as markup. */
export class Page {
  readonly document: Document;

  constructor(title: string) {
    const head = `<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${POLICY}">`;
    const viewport = '<meta name="viewport" content="width=device-width, initial-scale=1">';
    const skeleton = `<html lang="en"><head>${head}${viewport}<style>${STYLE}</style></head><body></body></html>`;
    this.document = parseHTML(`<!doctype html>${skeleton}`).document;
    this.add('title', title, this.document.head);
    this.add('h1', title);
  }

  add(tag: string, text: string = '', parent: Element = this.document.body): Element {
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

  toString(): string {
    return `<!doctype html>\n${this.document.documentElement.outerHTML}`;
  }
}
