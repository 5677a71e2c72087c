// Reads a file of cases a line at a time: polynomials, JSON objects, or the rows of a table.
import { PolyfactorError } from '@polyfactor/core';
import { FORMULA_ERROR } from './cells.js';
import { type Header, headerOf, isFormula, isSpacedHeader } from './header.js';
import { isJson, membersOf, objectOf } from './json-line.js';
import { keyOf } from './keys.js';
import { plainQuestion } from './plain-line.js';
import { mayHoldQuestion, questionNamed } from './questions.js';
import { checked, Table } from './table.js';
import { isEmpty, type NamedValue, type Question, questionOf } from './values.js';

/** One case of a file: what it asks for, or why it is refused. */
export type FileCase = {
  /** Where it starts, from 1. */
  readonly line: number;
  /** All the text that it was read from, which for a row includes the names of the columns. */
  readonly source: string;
  readonly id?: unknown;
} & (Question | { readonly error: PolyfactorError });

interface Line {
  readonly line: number;
  readonly text: string;
}

/** The header is looked for among this many lines that are neither empty nor comments. */
const OPENING_LINES = 30;

/** Also a row of empty cells, and the fences and rules of Markdown. */
const EMPTY = /^(?:[\s,;|]|""(?!"))*$|^\s*```\w*\s*$|^\s*\|[-:| ]+$/;
const COMMENT = /^\s*(?:#|\/\/|\\\\|%(?!\d+ =))/;

/** Whether the line is surely a case, so that no header can follow. */
function isCase(text: string): boolean {
  const isTerse =
    !/[\t,;|]|\p{L}{3}|\p{Lo}|\b\d{1,4}([-./])\d\d?\1\d/u.test(text) && !/^\s*\p{Lu}[\w ]*$/u.test(text);
  return (
    isJson(text) || isTerse || text.split(/[\t,;|]/).some((cell) => isFormula(cell.replace(/^[\s"]+/, '')))
  );
}

/**
 * Takes the lines of a file one by one, and gives each case as soon as it is whole. The content alone decides the
 * layout. A bad case is returned with its error; a header that cannot be read is thrown.
 */
export class CaseReader {
  private count = 0;
  /** The first lines, for as long as they may be a title and a header. */
  private opening: Line[] | undefined = [];
  private declaredSeparator?: string;
  private table?: Table;
  /** A case that goes on in the next line. */
  private unfinished?: Line;
  private readonly notes = new Set<string>();

  /**
   * @param name of the file, for messages
   * @param onNote is told of each choice that the file left to the reader
   */
  constructor(
    private readonly name: string,
    private readonly onNote?: (note: string) => void,
  ) {}

  /** Whether a header has been found. */
  get isTable(): boolean {
    return this.table !== undefined;
  }

  /** The cases that this line completes. */
  read(text: string): FileCase[] {
    const next = { line: ++this.count, text: text.replace(/^\ufeff/, '') };
    if (!this.opening) return this.take(next);
    const declared = /^"?sep=(.)"?[\s,;]*$/i.exec(next.text)?.[1];
    if (declared && this.count === 1) this.declaredSeparator = declared;
    else if (this.opening.length > 0 || !this.isSkipped(next.text)) this.opening.push(next);
    if (declared || this.isSkipped(next.text)) return [];
    const isLong = this.opening.filter(({ text }) => !this.isSkipped(text)).length >= OPENING_LINES;
    return isLong || isCase(next.text) ? this.settle() : [];
  }

  /** The cases that were waiting for more lines. */
  end(): FileCase[] {
    const cases = this.settle();
    const { unfinished } = this;
    this.unfinished = undefined;
    return unfinished ? [...cases, this.caseOf({ ...unfinished, text: unfinished.text.trimEnd() })] : cases;
  }

  /** In a table, `#3,x^2` is a row and `# 3,x^2` a comment. `#,poly` is a header. */
  private isSkipped(text: string): boolean {
    if (!COMMENT.test(text)) return EMPTY.test(text);
    if (FORMULA_ERROR.test(text)) return false;
    if (this.opening) return !(/^#[\t,;|]/.test(text) && (headerOf(text)?.names.length ?? 0) > 1);
    const separator = this.table?.header.separator;
    return !(separator && /^#[^ ]/.test(text) && text.includes(separator));
  }

  /** Chooses the layout from the opening lines, and reads them. */
  private settle(): FileCase[] {
    const { opening = [] } = this;
    const filled = opening.filter(({ text }) => !this.isSkipped(text));
    this.opening = undefined;
    const [best] = filled
      .flatMap((line) => {
        const header = headerOf(line.text, this.declaredSeparator);
        return header && (header.hasPoly || header.names.filter(Boolean).length > 1)
          ? { ...line, header }
          : [];
      })
      .sort(
        (a, b) => +b.header.hasPoly - +a.header.hasPoly || b.header.score - a.header.score || b.line - a.line,
      );
    if (!best) {
      const spaced = filled.find(({ text }) => isSpacedHeader(text));
      const advice = 'put tabs or commas between columns, or # before a title';
      if (spaced) throw this.refusal(spaced.line, `this is a title or a header, but of no table; ${advice}`);
      return opening.flatMap((line) => this.take(line, true));
    }
    for (const title of filled.filter(({ line }) => line < best.line)) this.passTitle(title);
    this.startTable(best.line, best.header);
    return opening.filter(({ line }) => line > best.line).flatMap((line) => this.take(line));
  }

  private passTitle({ line, text }: Line): void {
    const name = /^[\s"]*([\p{L} ]+?)[\s"]*[\t,;:=][\s",;]*[^\s",;]/u.exec(text)?.[1] ?? '';
    if (!['id', 'poly', undefined].includes(keyOf(name)))
      throw this.refusal(line, `"${name}" is not read above the header; make it a column or a flag`);
    this.note(
      `line ${line} is taken for a title: ${JSON.stringify(text.replace(/[\s,;]+$/, '').slice(0, 80))}`,
    );
  }

  private startTable(line: number, header: Header): void {
    try {
      this.table = new Table(header);
    } catch (error) {
      throw error instanceof PolyfactorError ? this.refusal(line, error.message, error.code) : error;
    }
    for (const name of this.table.ignored) this.note(`the column ${JSON.stringify(name)} is not read`);
  }

  private take(next: Line, isOpening = false): FileCase[] {
    const { unfinished, table } = this;
    if (!unfinished && this.isSkipped(next.text)) return [];
    // Tables that were joined end to end each bring their header.
    const header = table && !unfinished && !isCase(next.text) ? headerOf(next.text) : undefined;
    if (header?.hasPoly && header.score >= Math.min(2, table?.header.score ?? 0, header.names.length)) {
      this.startTable(next.line, header);
      return [];
    }
    const whole = unfinished ? { ...unfinished, text: `${unfinished.text}\n${next.text}` } : next;
    const goesOn = table
      ? (unfinished && !next.text.includes('"')) || table.isOpen(whole.text)
      : next.text.endsWith('\\');
    this.unfinished = goesOn ? whole : undefined;
    return goesOn ? [] : [this.caseOf(whole, isOpening)];
  }

  private caseOf({ line, text }: Line, isOpening = false): FileCase {
    const { table } = this;
    const source = table ? `${JSON.stringify(table.header.names)}\n${text}` : text;
    let id: unknown;
    try {
      if (!table && !isJson(text)) return { line, source, ...plainQuestion(text, isOpening) };
      const object = table ? undefined : objectOf(text);
      id = object?.id;
      const values = table ? table.valuesOf(text) : membersOf(text, object ?? {});
      id = values.find(({ key }) => key === 'id')?.value;
      const question = questionOf(table ? checked(values) : values);
      this.noteGuesses(values);
      return { line, source, id, ...question };
    } catch (error) {
      if (error instanceof PolyfactorError) return { line, source, id, error };
      throw error;
    }
  }

  private noteGuesses(values: readonly NamedValue[]): void {
    for (const { name, key, value } of values) {
      if (mayHoldQuestion(name) && !isEmpty(value) && !questionNamed(value))
        this.note(`${JSON.stringify(name)} is passed over where it names no question, such as "roots"`);
      const isGuess = key === 'poly' ? !keyOf(name) : key === 'modulus' && /^p/i.test(name);
      if (isGuess) this.note(`${JSON.stringify(name)} is read as "${key}"`);
    }
  }

  private note(note: string): void {
    if (!this.notes.has(note)) this.onNote?.(`${this.name}: ${note}`);
    this.notes.add(note);
  }

  private refusal(line: number, cause: string, code: PolyfactorError['code'] = 'ambiguous'): PolyfactorError {
    return new PolyfactorError(code, `${this.name}, line ${line}: ${cause}`);
  }
}
