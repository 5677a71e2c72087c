export { allocate, release } from '../shared/arena';
export { estimatedNorm, orthogonalize, prepare, row } from './basis';
export { beginCertificate, certainty, certify, provedNorm } from './certificate';
export { sizeReduce, swaps, sweep } from './sweep';
