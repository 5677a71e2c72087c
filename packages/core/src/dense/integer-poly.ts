export { PlainPolyRing as IntegerPolyRing } from './plain-poly.js';
