/** The bytes of addresses that this process may use, as set by `ulimit -v`. Only Linux enforces such a limit. */
export function addressLimit(): number {
  if (process.platform !== 'linux') return Infinity;
  try {
    const limits = process.getBuiltinModule('node:fs').readFileSync('/proc/self/limits', 'utf8');
    return Number(/^Max address space +(\d+)/m.exec(limits)?.[1] ?? Infinity);
  } catch {
    return Infinity;
  }
}
