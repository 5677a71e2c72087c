// The only place where a visitor's code runs.
import { createFactorizer, type Lifter, type Plugin } from 'polyfactor';
import { checkLifter } from 'polyfactor/testing';
import { carryOut } from './compare.js';
import { failureOf } from './failure.js';
import { CodeError, linkModule } from './link-module.js';
import type { Failure, Plan, Reply, Send } from './messages.js';

/** For each name that a plugin may import, its file. These share their classes with this worker. */
declare const BUILT_LIBRARY: Readonly<Record<string, string>>;

const MOST_CAUSES = 8;

function lifterIn(exported: unknown): Lifter {
  if (typeof exported !== 'object' || exported === null)
    throw new Error(
      'The code must have a lifter as its default export: export default { role: "lifter", … }.',
    );
  const { strategies } = exported as Partial<Plugin>;
  if (!Array.isArray(strategies)) return exported as Lifter;
  const lifters = (strategies as Partial<Lifter>[]).filter(({ role }) => role === 'lifter');
  if (lifters.length !== 1) throw new Error(`The plugin must have one lifter, and has ${lifters.length}.`);
  return lifters[0] as Lifter;
}

/** The innermost call within the visitor's module, in the stack of an error or of its causes. */
function placeOf(error: unknown, module: string, depth: number = 0): Failure['place'] {
  if (error instanceof CodeError) return { within: 'code', line: error.line, column: error.column };
  if (!(error instanceof Error) || depth > MOST_CAUSES) return undefined;
  const [, line, column] = /^(\d+):(\d+)/.exec(error.stack?.split(`${module}:`).at(1) ?? '') ?? [];
  const own = line ? ({ within: 'code', line: Number(line), column: Number(column) } as const) : undefined;
  return placeOf(error.cause, module, depth + 1) ?? own;
}

export async function tryLifter(code: string, plan: Plan, send: Send): Promise<Reply> {
  const start = performance.now();
  const addresses = Object.entries(BUILT_LIBRARY).map(
    ([name, file]) => [name, new URL(file, location.href).href] as const,
  );
  let module = 'blob:';
  try {
    send({ type: 'progress', text: 'Loading your code…' });
    module = URL.createObjectURL(
      new Blob([linkModule(code, new Map(addresses))], { type: 'text/javascript' }),
    );
    const lifter = lifterIn(((await import(module)) as { default?: unknown }).default);

    send({ type: 'progress', text: 'Checking conformance…' });
    const report = checkLifter(lifter);
    send({ type: 'checked', name: lifter.name, ...report });

    const grid = { lifter: [lifter.name, ...(plan.options.grid?.lifter ?? [])] };
    carryOut({ ...plan, options: { ...plan.options, grid } }, send, createFactorizer({ plugins: [lifter] }));
    return { type: 'done', ms: performance.now() - start };
  } catch (error) {
    // The browser knows a module by its address, and the visitor by its name.
    const message = addresses.reduce(
      (text, [name, address]) => text.replaceAll(address, name),
      failureOf(error).message,
    );
    return { type: 'failed', failure: { message, place: placeOf(error, module) } };
  }
}
