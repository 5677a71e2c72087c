// The arguments by which a call names its field.
import { namesIn, quote, type Source } from '../source.js';
import { listed, unquoted } from './brackets.js';
import { type Domain, fieldOf, join, RATIONALS } from './domain.js';
import { extension, residues, unknownOf } from './field-makers.js';
import { closedFieldRefusal } from './other-questions.js';
import type { RingReader } from './rings.js';

/** Keywords that have no bearing on the factors. */
const IDLE = /^(?:symmetric|deep|expand|fraction|proof|algorithm|al|order|method|gens)$/;
const OFF = /^(?:false|none)$/i;
/** The field that the coefficients generate. */
const OPEN: Domain = { ...RATIONALS, isOpen: true };

export class OptionReader {
  constructor(private readonly rings: RingReader) {}

  /** The ring, if that is what the text names. In a script a lone letter such as q is a symbol, and f(x) no field. */
  ring(typed: Source): Domain | undefined {
    const source = unquoted(typed);
    const head = /^[\s(]*([A-Za-z]\w*)/.exec(source.text)?.[1];
    if (head === undefined) return undefined;
    const binding = this.rings.scope.bindings.get(head);
    if (binding ? binding.kind !== 'ring' : source === typed && !isRingWord(head, source.text))
      return undefined;
    return this.rings.read(source);
  }

  prime(value: Source): Domain {
    const { scope } = this.rings;
    return residues(scope.integer(scope.formula(value).source), value);
  }

  /** In PARI: a prime, a defining polynomial or a field. */
  modulus(value: Source): Domain {
    const ring = this.ring(value);
    if (ring) return ring;
    const { source, domain } = this.rings.scope.formula(value);
    if (namesIn(source.text).length === 0) return this.prime(value);
    const ground = fieldOf(domain ?? RATIONALS);
    return { ...extension(ground, source, unknownOf(ground, source)), isLeast: false };
  }

  /** Maple's second argument, and PARI's: numbers that the field must hold. */
  second(value: Source): Domain | undefined {
    const { source, domain } = this.rings.scope.formula(value);
    if (!domain && /^\(*\d+\)*$/.test(source.text))
      throw value.refusal(
        'ambiguous',
        0,
        'systems differ on a number in this place',
        'write modulus=5 for a modulus',
      );
    return this.numbers(value);
  }

  keyword(key: string, value: Source): Domain | undefined {
    const isOn = /^(?:true|automatic)$/i.test(value.text);
    if (IDLE.test(key) || OFF.test(value.text)) return undefined;
    if (key === 'modulus') return value.text === '0' ? undefined : this.prime(value);
    if (key === 'domain') return this.rings.expect(unquoted(value));
    if (key === 'extension' && value.text === 'All') throw closedFieldRefusal(value, 0);
    if (key === 'extension') return isOn ? OPEN : this.numbers(value);
    if ((key === 'gaussian' || key === 'gaussianintegers') && isOn)
      return { ...OPEN, irrationals: ['sqrt(-1)'] };
    throw value.refusal('unsupported', 0, `the option ${quote(key)} is not read with this value`);
  }

  /** The field of a number or a list of them. An element of a declared field brings all of that field. */
  private numbers(value: Source): Domain | undefined {
    return listed(value).reduce<Domain | undefined>((field, number) => {
      const { domain } = this.rings.scope.formula(number);
      if (domain?.variables.length === 0) return join(field, { ...domain, isLeast: false }, number);
      return join(field, this.rings.adjoin(OPEN, [number]), number);
    }, undefined);
  }
}

function isRingWord(head: string, text: string): boolean {
  if (/^[A-Za-z]{2}/.test(head)) return true;
  return /^(?:F_?\d+|Z_\d+)(?:$|[[(])|^[QZ](?:$|\s*[[(])|^Z\s*\/\s*\d+\s*Z\b/.test(text);
}
