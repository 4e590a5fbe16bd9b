export { AnimationManager, AnimationStyle } from './animation/animation-manager.js';
export { Diagram, type DiagramInitOptions } from './diagram.js';
export { DiagramEvent, type DiagramEventHandler, type DiagramEventName } from './diagram-event.js';
export { AutoScale, CycleMode, ScrollMode } from './enumerations.js';
export type { DiagramRendererOptions, ImageRendererOptions, SvgRendererOptions } from './export/options.js';
export { Palette } from './palette.js';
export { Overview } from './overview/overview.js';
export { version } from './version.js';
export { Arrowheads, Builders, Figures, LayerNames, PanelTypes, ToolNames } from './names.js';
