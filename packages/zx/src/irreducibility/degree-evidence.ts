import { DegreeSet, type FactorDegrees, type Proof } from '@polyfactor/core';

/** Collects the degrees in images of one polynomial, until they leave no room for a proper factor (Musser 1978). */
export class DegreeEvidence {
  private readonly images: FactorDegrees[] = [];
  private possible: DegreeSet;

  constructor(
    private readonly variable: string,
    private readonly degree: number,
  ) {
    this.possible = DegreeSet.upTo(degree);
  }

  /** Takes in one more image. The proof, once there is one, lists only those that ruled out a degree. */
  add(image: FactorDegrees): Proof | undefined {
    const { images, variable, degree } = this;
    const sorted = { ...image, degrees: image.degrees.toSorted((a, b) => a - b) };
    if (image.degrees.length === 1) return { kind: 'degrees', variable, images: [sorted] };
    const narrower = this.possible.intersect(DegreeSet.ofSums(image.degrees));
    if (narrower.equals(this.possible)) return undefined;
    images.push(sorted);
    this.possible = narrower;
    return narrower.provesIrreducible(degree) ? { kind: 'degrees', variable, images } : undefined;
  }
}
