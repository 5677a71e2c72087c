/** The computer that a measurement was made on. */
export interface Hardware {
  readonly cpu: string;
  readonly cores: number;
  readonly memoryBytes: number;
  readonly platform: string;
}

export function describeHardware({ cpu, cores, platform }: Hardware): string {
  return `${cpu}, ${cores} cores, ${platform}`;
}
