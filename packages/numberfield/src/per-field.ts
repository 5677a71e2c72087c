/**
 * What depends on a field alone. It is made on first use and dropped with the field. Making it sends no events,
 * since those of a run must not depend on what ran before.
 */
export function perField<F extends object, T>(create: (field: F) => T): (field: F) => T {
  const states = new WeakMap<F, T>();
  return (field) => {
    const state = states.get(field) ?? create(field);
    states.set(field, state);
    return state;
  };
}
