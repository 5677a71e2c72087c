// Coefficients that bring their own field: PARI's Mod(3, 7) and Mod(y, y^2 + 1), and Maple's RootOf(_Z^2 + 1).
import { namesIn, quote, type Source } from '../source.js';
import { constantsOf, type Domain, INTEGERS, join, RATIONALS, withRelations } from './domain.js';
import { extension, residues } from './field-makers.js';
import type { Scope } from './scope.js';

const MARKS = /(?<![A-Za-z_])(Mod|mod|RootOf)\s*\(|[(),]/g;
/** Residues inside one another. Each level copies its text. */
const DEEPEST = 8;
const LEAST: Domain = { ...INTEGERS, isLeast: true };

/** An open bracket. That of a residue collects the pieces of each of its arguments. */
interface Frame {
  readonly name?: string;
  readonly offset: number;
  readonly parts: (Source | string)[][];
}

class ResidueReader {
  domain?: Domain;
  private readonly moduli = new Set<string>();

  constructor(
    private readonly source: Source,
    private readonly scope: Scope,
  ) {}

  read(): Source {
    const { source } = this;
    const whole: (Source | string)[] = [];
    const [open, calls]: Frame[][] = [[], []];
    let end = 0;
    for (const { 0: mark, 1: name, index } of source.text.matchAll(MARKS)) {
      const frame = mark === ')' ? open.pop() : open.at(-1);
      if (mark === '(') open.push({ offset: index, parts: [] });
      if (!name && (mark === '(' || !frame?.name)) continue;
      (calls.at(-1)?.parts.at(-1) ?? whole).push(source.slice(end, index));
      end = index + mark.length;
      if (name) {
        calls.push({ name, offset: index, parts: [[]] });
        open.push(calls[calls.length - 1]);
        if (calls.length > DEEPEST) throw source.refusal('limit', index, 'residues are nested too deeply');
      } else if (mark === ',') frame?.parts.push([]);
      else {
        const value = this.valueOf(calls.pop() as Frame);
        (calls.at(-1)?.parts.at(-1) ?? whole).push('(', value, ')');
      }
    }
    if (calls.length > 0) throw source.refusal('syntax', calls[0].offset, 'this "(" is never closed');
    return source.assemble([...whole, source.slice(end)]);
  }

  private valueOf({ name, offset, parts }: Frame): Source | string {
    const place = this.source.slice(offset, offset);
    const [first, second] = parts.map((pieces) => place.assemble(pieces).trim());
    if (name === 'RootOf') {
      if (parts.length > 2 || (second && !/^\w+$/.test(second.text)))
        throw place.refusal('unsupported', 0, 'RootOf is read only with a polynomial and its variable');
      return this.rootOf(first, second?.text, place);
    }
    if (parts.length !== 2) throw place.refusal('syntax', 0, `${name} takes a value and a modulus`);
    if (!this.moduli.has(second.text)) this.include(this.modulo(second, place), place);
    this.moduli.add(second.text);
    return first;
  }

  /** PARI prints the main variable of a modulus first. Any other new name in it is a parameter. */
  private modulo(modulus: Source, place: Source): Domain {
    const names = namesIn(modulus.text);
    if (names.length === 0) return residues(this.scope.integer(modulus), place);
    const generators = [names[0]];
    // The ones in Mod(1, 3)*y^2 + Mod(1, 3) would hide that this is the modulus y^2 + 1.
    const relation = modulus.text.replaceAll(/(?<![\w^])\((\d+)\)/g, '$1').replaceAll(/(?<![\w^./])1\*/g, '');
    const inner = new Set(this.domain?.generators);
    const parameters = names.slice(1).filter((name) => !inner.has(name));
    return withRelations({ ...RATIONALS, generators, parameters }, [relation]);
  }

  private rootOf(polynomial: Source, variable: string | undefined, place: Source): string {
    const key = `RootOf ${polynomial.text.replaceAll(/\s/g, '')}`;
    let root = this.scope.roots.get(key);
    if (!root) {
      this.scope.limiter.check('fieldDegree', 2 ** this.scope.roots.size, 0);
      const name = this.scope.freshName('alpha');
      const taken = new Set(constantsOf(this.domain ?? LEAST));
      const names = namesIn(polynomial.text).filter((symbol) => !taken.has(symbol));
      const main = variable ?? (names.includes('_Z') ? '_Z' : undefined);
      const parameters = main ? names.filter((symbol) => symbol !== main) : [];
      const ground = join(this.domain, { ...RATIONALS, parameters }, place) ?? RATIONALS;
      this.scope.roots.set(key, (root = { name, field: extension(ground, polynomial, name) }));
      place.note(`${quote(`RootOf(${polynomial.text})`)} is called ${name}`);
    }
    if (!this.moduli.has(key)) this.include(root.field, place);
    this.moduli.add(key);
    return root.name;
  }

  private include(domain: Domain, place: Source): void {
    this.domain = join(this.domain ?? LEAST, { ...domain, isLeast: true }, place);
  }
}

/** Writes each residue as its value, and gives the least field that holds them all. */
export function withoutResidues(source: Source, scope: Scope): { source: Source; domain?: Domain } {
  if (!/(?:[Mm]od|RootOf)\s*\(/.test(source.text)) return { source };
  const reader = new ResidueReader(source, scope);
  return { source: reader.read(), domain: reader.domain };
}
