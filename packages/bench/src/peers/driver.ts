import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Polynomial } from '@polyfactor/core';
import type { Miss, Protocol, Samples, StreamPeer } from '../peer.js';
import type { Assignment } from '../questions/tasks.js';
import { type Installation, newestFirst, prefixesHolding } from './installations.js';
import { outputOf, timeProcess } from './process.js';
import { streamProcess } from './stream.js';

/** What all drivers share. A driver defines `run`, which reads one input and calls `race`. */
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
static long position = -1;

static double now() {
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

template <class T> static T next() { T value; std::cin >> value; return value; }

template <class Call> static void repeat(Call call) {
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
  printf("]");
}

template <class Call, class Describe> static void race(Call call, Describe describe) {
  if (position < 0) repeat(call);
  else {
    double start = now();
    call();
    printf("[%ld,%f", position, now() - start);
  }
  printf(",[[0,1]");
  Shape shape;
  describe(shape);
  for (auto power : shape) printf(",[%ld,%ld]", power.first, power.second);
  printf("]]\n");
  fflush(stdout);
}
`;

const COMPILE_MS = 120_000;

/** With a protocol as its arguments it times one input. With none it reads a stream, each input after its index. */
const MAIN = `
int main(int argc, char **argv) {
  std::ios::sync_with_stdio(false);
  protocol = argv;
  if (argc > 1) run(); else while (std::cin >> position) run();
}
`;

/** A native library, and the C++ that calls it. */
export interface Library {
  readonly name: string;
  /** The header that defines `versionMacro`. */
  readonly header: string;
  readonly versionMacro: string;
  readonly links: readonly string[];
  readonly source: string;
  /** What `run` reads for this polynomial, or why it cannot take it. */
  readonly input: (f: Polynomial) => string | Miss;
  /** The same for another task, if it has a function for that. */
  readonly taskInput?: (assignment: Assignment) => string | undefined;
}

/** Stands for the folders that the compiler searches by itself. */
const SYSTEM = '';

function flagsFor(prefix: string): string[] {
  const lib = join(prefix, 'lib');
  return prefix === SYSTEM
    ? []
    : [`-I${join(prefix, 'include')}`, `-L${lib}`, '-Xlinker', '-rpath', '-Xlinker', lib];
}

/** A driver for the newest installation that it compiles against and runs with. It is removed at exit. */
function compile(library: Library, prefixes: readonly string[]): Installation | null {
  const { header, versionMacro, links, source } = library;
  const compiler = (prefix: string, args: readonly string[], text: string): string | undefined =>
    outputOf('c++', ['-x', 'c++', '-', ...flagsFor(prefix), ...args], text, COMPILE_MS);
  const installations = newestFirst(
    [...prefixesHolding(header, prefixes), SYSTEM],
    (prefix) =>
      compiler(prefix, ['-E', '-P'], `#include <${header}>\n${versionMacro}\n`)?.match(/"(.+)"$/)?.[1],
  );
  if (installations.length === 0) return null;
  const folder = mkdtempSync(join(tmpdir(), 'polyfactor-driver-'));
  process.once('exit', () => rmSync(folder, { recursive: true }));
  const path = join(folder, 'driver');
  const args = ['-O2', '-pthread', '-o', path, ...links.map((name) => `-l${name}`)];
  const working = installations.find(
    ({ path: prefix }) =>
      compiler(prefix, args, HARNESS + source + MAIN) !== undefined && outputOf(path, []) === '',
  );
  return working ? { path, version: working.version } : null;
}

const NO_DRIVER: Miss = { status: 'failed', reason: 'its driver does not compile' };

/** A library as a peer, through a small C++ program that is compiled when first needed. */
export function nativePeer(library: Library, prefixes: readonly string[]): StreamPeer {
  let compiled: Installation | null | undefined;
  const driver = (): Installation | null =>
    compiled === undefined ? (compiled = compile(library, prefixes)) : compiled;
  const timed = (input: string, protocol: Protocol): Samples | Miss => {
    const path = driver()?.path;
    const args = [Math.ceil(protocol.timeoutMs / 1000), protocol.budgetMs, protocol.batchMs].map(String);
    return path ? timeProcess(path, args, input, protocol) : NO_DRIVER;
  };
  return {
    name: library.name,
    version: () => driver()?.version,
    time(f, protocol) {
      const input = library.input(f);
      return typeof input === 'string' ? timed(input, protocol) : input;
    },
    timeTask(assignment, protocol) {
      const input = library.taskInput?.(assignment);
      return input === undefined ? undefined : timed(input, protocol);
    },
    async stream(inputs, { timeoutMs }) {
      const path = driver()?.path;
      if (!path) return inputs.map(() => NO_DRIVER);
      const jobs = inputs
        .map(library.input)
        .map((input) =>
          typeof input === 'string' ? { text: (index: number) => `${index} ${input}` } : input,
        );
      return streamProcess({ path, args: [] }, jobs, timeoutMs);
    },
  };
}
