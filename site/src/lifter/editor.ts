import { javascript } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { classHighlighter } from '@lezer/highlight';
import { basicSetup, EditorView } from 'codemirror';

/** A code editor. Tab moves on to the next control, and its colours come from the style sheet. */
export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, code: string, onEdit: (code: string) => void) {
    const extensions = [
      basicSetup,
      javascript(),
      syntaxHighlighting(classHighlighter),
      EditorView.contentAttributes.of({ 'aria-label': 'Code' }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit(this.code)),
    ];
    this.view = new EditorView({ parent, doc: code, extensions });
  }

  get code(): string {
    return this.view.state.doc.toString();
  }

  /** This is an edit like any other, which can be undone. */
  set code(insert: string) {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  /** Puts the caret at a place, and returns the text of its line. */
  goTo(line: number, column: number): string {
    const { doc } = this.view.state;
    const { from, to, text } = doc.line(Math.min(line, doc.lines));
    this.view.dispatch({ selection: { anchor: Math.min(from + column - 1, to) }, scrollIntoView: true });
    this.view.focus();
    return text;
  }

  destroy(): void {
    this.view.destroy();
  }
}
