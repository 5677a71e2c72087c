export { chooseModularFactorer } from './auto.js';
export { cantorZassenhaus } from './cantor-zassenhaus.js';
export { kaltofenShoup } from './kaltofen-shoup/index.js';
export { finiteFieldMethod } from './method.js';
export { finiteFieldSquareFree } from './square-free.js';
