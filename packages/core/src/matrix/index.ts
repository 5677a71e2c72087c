export { linearRelations } from './relations.js';
