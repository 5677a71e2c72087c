import { type AnyNode, parse } from 'acorn';
import { full } from 'acorn-walk';

/** A fault in a visitor's code, at a line and a column that count from 1. */
export class CodeError extends Error {
  constructor(
    message: string,
    readonly line: number,
    readonly column: number,
  ) {
    super(message);
  }
}

function treeOf(code: string): AnyNode {
  try {
    return parse(code, { ecmaVersion: 'latest', sourceType: 'module', locations: true });
  } catch (error) {
    // A browser's own SyntaxError from `import()` does not say where the fault is.
    const { message, loc } = error as SyntaxError & { loc?: { line: number; column: number } };
    if (!loc) throw error;
    throw new CodeError(`Syntax error: ${message.replace(/ \(\d+:\d+\)$/, '')}`, loc.line, loc.column + 1);
  }
}

/** A module's text, with addresses in place of the names that it imports. A worker has no import map to do that. */
export function linkModule(code: string, addresses: ReadonlyMap<string, string>): string {
  const edits: { start: number; end: number; address: string }[] = [];
  full(treeOf(code), (node) => {
    if (!('source' in node) || node.source?.type !== 'Literal') return;
    const { value, start, end, loc } = node.source;
    const address = addresses.get(String(value));
    if (address !== undefined) return void edits.push({ start, end, address });
    const message = `Cannot import "${String(value)}" here; there are ${[...addresses.keys()].join(', ')}`;
    throw new CodeError(message, loc?.start.line ?? 1, (loc?.start.column ?? 0) + 1);
  });
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce(
      (text, { start, end, address }) => text.slice(0, start) + JSON.stringify(address) + text.slice(end),
      code,
    );
}
