/** Everything: the engine, the element classes and their events. Importing it registers every tag. */
export * from './core.js';
export * from './elements/events/index.js';
export { getWords, setWords, type Words } from './elements/foundation/words.js';
export type { ExportFormat, ExportOptions } from './elements/diagram/exporting.js';
export type { Converter, Converters } from './elements/markup/converters.js';

export * from './elements/diagram.js';
export * from './elements/palette.js';
export * from './elements/overview.js';
export * from './elements/command.js';
export * from './elements/toolbar.js';
export * from './elements/zoom.js';
export * from './elements/node.js';
export * from './elements/link.js';
export * from './elements/group.js';
export * from './elements/part.js';
export * from './elements/adornment.js';
export * from './elements/panel.js';
export * from './elements/shape.js';
export * from './elements/text.js';
export * from './elements/picture.js';
export * from './elements/placeholder.js';
export * from './elements/html.js';
export * from './elements/row.js';
export * from './elements/column.js';
export * from './elements/button.js';
