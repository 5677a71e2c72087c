/**
 * The running totals of work, and the build of the kernels that adds to them. `countWork` in the bench package
 * supplies both, so an ordinary call neither loads that build nor does more than find that there is no meter.
 * @hidden
 */
export interface Meter {
  /** The counting build of each kernel in base 64, by the kernel's name. */
  readonly binaries: Readonly<Record<string, string>>;
  /** The 64-bit counters that this build imports; see scripts/counting-build.mjs. */
  readonly counters: { readonly products: WebAssembly.Global; readonly divisions: WebAssembly.Global };
  digitsMoved: number;
  kernelCalls: number;
  bigintWords: number;
}

/** Present while work is being counted. */
export let meter: Meter | undefined;

export function setMeter(next: Meter | undefined): void {
  meter = next;
}
