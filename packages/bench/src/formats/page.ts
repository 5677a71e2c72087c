import { parseHTML } from 'linkedom';
import { Sheet } from './sheet.js';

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

/** A self-contained HTML page. */
export class Page extends Sheet {
  constructor(title: string) {
    const head = `<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${POLICY}">`;
    const viewport = '<meta name="viewport" content="width=device-width, initial-scale=1">';
    const skeleton = `<html lang="en"><head>${head}${viewport}<style>${STYLE}</style></head><body></body></html>`;
    super(parseHTML(`<!doctype html>${skeleton}`).document.body);
    this.add('title', title, this.document.head);
    this.add('h1', title);
  }

  override toString(): string {
    return `<!doctype html>\n${this.document.documentElement.outerHTML}`;
  }
}
