export { default } from 'another-package';
