export { GoSet } from './list.js';
