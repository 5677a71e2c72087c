import { availableParallelism, cpus, totalmem } from 'node:os';
import type { Hardware } from './hardware.js';

export function currentHardware(): Hardware {
  return {
    cpu: cpus().at(0)?.model.trim() ?? 'unknown processor',
    cores: availableParallelism(),
    memoryBytes: totalmem(),
    platform: `${process.platform} ${process.arch}`,
  };
}
