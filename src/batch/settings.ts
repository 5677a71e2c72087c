import { basename } from 'node:path';
import type { CaseQuestion } from '@polyfactor/bench';
import { ROLES } from '@polyfactor/core';
import { type FactorizerFlags, flagOf } from '../cli/flags.js';
import { type CommandName, type QuestionFlags, questionFor } from '../cli/questions.js';

export interface BatchSettings extends FactorizerFlags, QuestionFlags {
  readonly question?: CommandName;
  readonly over?: string;
  readonly vars?: string[];
  readonly seed?: number;
  readonly timeout?: number;
}

/** What the flags ask of a case that does not say. */
export function defaultQuestion(settings: BatchSettings): CaseQuestion {
  return questionFor(settings.question ?? 'factor', settings);
}

/** The flags that shape the rows, by name, as in `{ "--seed": "7" }`. Those at their defaults are left out. */
export type RecordedFlags = Readonly<Record<string, string>>;

/** A plugin goes by its file's name, so that it may be mended, or lie elsewhere on another machine. */
export function recordedFlags(settings: BatchSettings): RecordedFlags {
  const { over, vars, seed = 1, plugin, shortcuts, arithmetic, trustPlugins } = settings;
  const flags: (readonly [string, string | false | undefined])[] = [
    ['--question', settings.question !== 'factor' && settings.question],
    ['--absolute', settings.absolute === true && ''],
    ['--rational', settings.rational === true && ''],
    ['--over', over],
    ['--vars', vars?.join()],
    ['--seed', seed !== 1 && String(seed)],
    ...ROLES.map((role) => [flagOf(role), settings[role] !== 'auto' && settings[role]] as const),
    ['--plugin', plugin?.map((path) => basename(path)).join()],
    ['--no-shortcuts', shortcuts === false && ''],
    ['--arithmetic', arithmetic !== 'fast' && arithmetic],
    ['--trust-plugins', trustPlugins === true && ''],
  ];
  return Object.fromEntries(flags.filter((flag): flag is [string, string] => typeof flag[1] === 'string'));
}

/** The flags that chose the question. Version 0.1.0 recorded none, and had none. */
export function questionFlags(flags: RecordedFlags): RecordedFlags {
  return Object.fromEntries(
    Object.entries(flags).filter(([name]) => /^--(?:question|absolute|rational)$/.test(name)),
  );
}

/** The first flag that differs, on each side: `['with --seed 7', 'without --seed']`. */
export function difference(first: RecordedFlags, second: RecordedFlags): string[] | undefined {
  const flag = Object.keys({ ...first, ...second }).find((name) => first[name] !== second[name]);
  if (flag === undefined) return undefined;
  return [first, second].map((flags) =>
    flag in flags ? `with ${flag} ${flags[flag]}`.trim() : `without ${flag}`,
  );
}
