export { Adornment } from './adornment.js';
export { CollapsePolicy, LayoutConditions, PortSpreading } from './enumerations.js';
export { Group } from './group.js';
export { Layer } from './layer.js';
export * from './link/index.js';
export { Node } from './node.js';
export { Part } from './part.js';
