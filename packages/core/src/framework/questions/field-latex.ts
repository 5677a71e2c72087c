import type { Ring } from '../../algebra/rings/ring.js';
import { latexOver } from '../../algebra/sparse/notation.js';

/** A field's name for LaTeX's mathematics mode: `\mathbb{Q}[a]/\left(a^{2} + 1\right)`. */
export function fieldLatex<E>(field: Ring<E>): string {
  const notation = latexOver(field);
  const [, prime, parameters, generators, relations] =
    /^(?:Q|GF\((\d+)\))(?:\(([^)]*)\))?(?:\[(.*)\]\/\((.*)\))?$/.exec(field.name) ?? [];
  const each = (list: string, write: (item: string) => string): string =>
    list.split(/, ?/).map(write).join(', ');
  const names = (list: string): string => each(list, (name) => notation.name(name));
  return [
    prime ? `\\mathbb{F}_{${prime}}` : '\\mathbb{Q}',
    parameters && `(${names(parameters)})`,
    generators &&
      `[${names(generators)}]/${notation.bracket(each(relations, (text) => notation.element(text)))}`,
  ].join('');
}
