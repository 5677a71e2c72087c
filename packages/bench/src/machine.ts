import { availableParallelism, cpus, totalmem } from 'node:os';

/** The computer that a measurement was made on. */
export interface Hardware {
  readonly cpu: string;
  readonly cores: number;
  readonly memoryBytes: number;
  readonly platform: string;
}

export function currentHardware(): Hardware {
  return {
    cpu: cpus().at(0)?.model.trim() ?? 'unknown processor',
    cores: availableParallelism(),
    memoryBytes: totalmem(),
    platform: `${process.platform} ${process.arch}`,
  };
}

export function describeHardware({ cpu, cores, platform }: Hardware): string {
  return `${cpu}, ${cores} cores, ${platform}`;
}
