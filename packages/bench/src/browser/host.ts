import type { Host } from '../compare/host.js';
import type { Hardware } from '../hardware.js';

/** A sample lasts this many ticks, so that the clock's rounding is at most 2% of it. */
const TICKS_PER_SAMPLE = 50;
const STEPS_WATCHED = 5;

/** Edge's identification also names Chrome, and Chrome's names Safari, so the order matters. */
const BROWSERS = [
  ['Firefox', /Firefox\/(\d+)/],
  ['Edge', /Edg\/(\d+)/],
  ['Chromium', /Chrome\/(\d+)/],
  ['Safari', /Version\/([\d.]+).* Safari/],
] as const;

function versions(): Host['versions'] {
  for (const [name, pattern] of BROWSERS) {
    const match = pattern.exec(navigator.userAgent);
    if (match) return { [name]: match[1] };
  }
  return {};
}

/** A browser does not tell its processor, and only some tell their memory. */
function hardware(): Hardware {
  return {
    cpu: 'unknown processor',
    cores: navigator.hardwareConcurrency,
    memoryBytes: 2 ** 30 * Number(Reflect.get(navigator, 'deviceMemory') ?? 0),
    platform: navigator.platform,
  };
}

/** The least step of `performance.now`, which browsers coarsen on purpose. */
function measureTick(): number {
  let least = Infinity;
  for (let steps = 0, last = performance.now(); steps < STEPS_WATCHED;) {
    const now = performance.now();
    if (now > last) [least, last, steps] = [Math.min(least, now - last), now, steps + 1];
  }
  return least;
}

export function browserHost(): Host {
  const tickMs = measureTick();
  return {
    versions: versions(),
    hardware,
    withinTimeLimit: (_timeoutMs, body) => body(),
    shortestSampleMs: Math.max(1, TICKS_PER_SAMPLE * tickMs),
    tickMs,
  };
}
