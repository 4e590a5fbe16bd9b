export { Layout, type LayoutSubject } from './layout.js';
export { LayoutEdge } from './network/layout-edge.js';
export { LayoutNetwork } from './network/layout-network.js';
export { LayoutVertex } from './network/layout-vertex.js';
export { GridAlignment, GridArrangement, GridLayout, GridSorting } from './grid/grid-layout.js';
