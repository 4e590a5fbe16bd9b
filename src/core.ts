/** The engine alone: no Lit, no custom elements, and nothing that happens on import. */
export * from './collections/index.js';
export * from './color/index.js';
export * from './diagram/index.js';
export * from './geometry/index.js';
export * from './lanes/index.js';
export * from './layouts/index.js';
export * from './model/index.js';
export * from './objects/index.js';
export * from './parts/index.js';
export * from './tools/index.js';
