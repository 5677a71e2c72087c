/** The method by which Node's console and `util.inspect` show a value. It needs no import, so browsers just pass it by. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');
