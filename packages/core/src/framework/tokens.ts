// tsyringe's decorators need this before they load.
import 'reflect-metadata/lite';
import type { Role } from './roles.js';

export { container, inject, injectable } from 'tsyringe';

/** The token under which every strategy of one role is registered. */
export function roleToken(role: Role): string {
  return `polyfactor.${role}`;
}

/** The strategies of all roles. */
export const REGISTRATIONS: unique symbol = Symbol('registrations');
export const PLUGINS: unique symbol = Symbol('plugins');
export const EVENTS: unique symbol = Symbol('events');
/** The settings of a call that has no options of its own. */
export const DEFAULTS: unique symbol = Symbol('defaults');
