import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Miss, Protocol, Samples } from '../peer.js';
import { outputOf, timeProcess } from './process.js';

/** What all drivers share. A driver defines VERSION and `run`, which reads standard input and calls `race`. */
const HARNESS = String.raw`
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <string>
#include <vector>
#include <unistd.h>

typedef std::vector<std::pair<long, long>> Shape;
static char **protocol;

static double now() {
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

template <class T> static T next() { T value; std::cin >> value; return value; }

template <class Call, class Describe> static void race(Call call, Describe describe) {
  alarm(atoi(protocol[1]));
  double start = now();
  call();
  printf("[%f,[", now() - start);
  alarm(0);
  for (double stop = now() + atof(protocol[2]);; printf(",")) {
    long calls = 0;
    for (start = now(); !calls || now() - start < atof(protocol[3]); calls++) call();
    printf("[%.0f,%ld]", now() - start, calls);
    if (now() >= stop) break;
  }
  printf("],[[0,1]");
  Shape shape;
  describe(shape);
  for (auto power : shape) printf(",[%ld,%ld]", power.first, power.second);
  printf("]]\n");
}
`;

const COMPILE_MS = 120_000;

const MAIN = `
int main(int argc, char **argv) {
  protocol = argv;
  if (argc == 1) puts(VERSION); else run();
}
`;

/** A small C++ program that times a native library. It is compiled when first needed, and removed at exit. */
export class Driver {
  private path?: string | null;

  constructor(
    private readonly source: string,
    private readonly libraries: readonly string[],
  ) {}

  version(): string | undefined {
    const path = this.compiled();
    return path ? outputOf(path, []) : undefined;
  }

  time(input: string, protocol: Protocol): Samples | Miss {
    const path = this.compiled();
    const args = [Math.ceil(protocol.timeoutMs / 1000), protocol.budgetMs, protocol.batchMs].map(String);
    return path
      ? timeProcess(path, args, input, protocol)
      : { status: 'failed', reason: 'its driver does not compile' };
  }

  private compiled(): string | null {
    if (this.path !== undefined) return this.path;
    const folder = mkdtempSync(join(tmpdir(), 'polyfactor-driver-'));
    process.once('exit', () => rmSync(folder, { recursive: true }));
    const args = [
      '-O2',
      '-x',
      'c++',
      '-',
      '-o',
      join(folder, 'driver'),
      ...this.libraries.map((name) => `-l${name}`),
    ];
    const built = outputOf('c++', args, HARNESS + this.source + MAIN, COMPILE_MS);
    return (this.path = built === undefined ? null : join(folder, 'driver'));
  }
}
