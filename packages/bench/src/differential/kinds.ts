import { isExtension, Q, tabulate } from '@polyfactor/core';
import { productText } from '../families/family.js';
import type { TermSource } from '../families/terms.js';
import { rename } from '../peers/multivariate-input.js';

/** What a kind of input is drawn from. */
export interface Setting {
  readonly source: TermSource;
  readonly names: readonly string[];
  /** The highest degree of a random factor. */
  readonly degree: number;
}

function piece({ source, names, degree }: Setting, coefficient: () => string = source.element): string {
  const text =
    names.length === 1 && source.random.below(3) > 0
      ? source.dense(names[0], source.between(1, degree), coefficient)
      : source.sparse(names, source.between(2, 5), degree, coefficient);
  return source.ring.name === Q.name ? `(${text}/${source.between(1, 6)} + 1/${source.between(1, 6)})` : text;
}

const halved = (setting: Setting): Setting => ({ ...setting, degree: Math.ceil(setting.degree / 2) });

/** The characteristic if it is tiny, since derivatives then vanish, and otherwise 2 or 3. */
function awkwardPower({ source }: Setting): number {
  const p = Number(source.ring.characteristic);
  return p > 0 && p <= 5 && source.random.below(3) > 0 ? p : source.between(2, 3);
}

/** Each draws a polynomial as text that is not yet expanded. */
export const KINDS: Readonly<Record<string, (setting: Setting) => string>> = {
  random: (s) => `${piece({ ...s, degree: 2 * s.degree })} + ${piece(s)}`,
  product: (s) => productText(2, () => piece(s)),
  'many factors': (s) => productText(s.source.between(3, s.names.length > 1 ? 4 : 6), () => piece(halved(s))),
  powers: (s) => `${piece(halved(s))}^${awkwardPower(s)}*${piece(halved(s))}^${s.source.between(1, 2)}`,
  sparse: ({ source, names, degree }) =>
    productText(source.between(1, 2), () => source.sparse(names, source.between(2, 4), 4 * degree)),
  binomial({ source, names, degree }) {
    const n = source.between(2, 2 * degree);
    const [first, second] = tabulate(2, () => source.monomial(names, source.between(0, 3)));
    return `(${first}*x)^${n} ${source.pick(['-', '-', '+'])} (${source.pick(['1', source.element()])}*${second})^${n}`;
  },
  homogeneous: ({ source, names, degree }) =>
    productText(source.between(1, 3), () => {
      const total = source.between(1, degree);
      return source.sum(source.between(2, 4), () =>
        source.monomial(names.length > 1 ? names : ['x', 'y'], total),
      );
    }),
  deflatable(s) {
    const powers = new Map(s.names.map((name) => [name, `(${name}^${awkwardPower(s)})`]));
    return rename(
      productText(s.source.between(1, 2), () => piece(halved(s))),
      (name) => powers.get(name) ?? name,
    );
  },
  subfield: (s) => productText(s.source.between(1, 2), () => piece(s, s.source.integer)),
  /** A relation of the field at a polynomial, which has a factor that the ground field lacks; or a^2 - b^2. */
  conjugates(s) {
    const { ring, integer } = s.source;
    const inner = piece(halved(s), integer);
    if (!isExtension(ring) || ring.dimension > 6) return `${inner}^2 - ${piece(halved(s))}^2`;
    const [relation] = ring.name.slice(ring.name.indexOf(']/(') + 3, -1).split(',');
    return rename(relation, (name) => (ring.generators.includes(name) ? inner : name));
  },
  /** Factors that agree in all but one term, and so are hard to tell apart at a point or a prime. */
  neighbours(s) {
    const f = piece(s);
    return `${f}*(${f} + ${s.source.pick(['1', 'x', '30030'])})`;
  },
  /** Factors that share a leading coefficient, and a content. */
  'shared leading coefficient'(s) {
    const lead = piece({ ...halved(s), names: s.names.length > 1 ? s.names.slice(1) : s.names });
    const factor = (): string => `${lead}*x^${halved(s).degree + 1} + ${piece(halved(s))}`;
    return `${s.source.pick(['1', 'x', lead])}*${productText(2, factor)}`;
  },
};
