export { CommandHandler } from './commands/command-handler.js';
export { ClickCreatingTool } from './creating/click-creating-tool.js';
export { FreehandDrawingTool } from './creating/freehand-drawing-tool.js';
export { PlacingTool } from './creating/placing-tool.js';
export { DraggingInfo, DraggingOptions } from './dragging/dragging-options.js';
export { DraggingTool } from './dragging/dragging-tool.js';
export {
  GestureMode,
  LinkingDirection,
  ReshapingBehavior,
  TextEditingAccept,
  TextEditingStarting,
  TextEditingState,
  WheelMode,
} from './enumerations.js';
export { LinkReshapingTool } from './handles/link-reshaping-tool.js';
export { ResizingTool } from './handles/resizing-tool.js';
export { RotatingTool } from './handles/rotating-tool.js';
export { HTMLInfo } from './html-info.js';
export { InputEvent } from './input-event.js';
export { LinkingBaseTool } from './linking/linking-base-tool.js';
export { LinkingTool } from './linking/linking-tool.js';
export { RelinkingTool } from './linking/relinking-tool.js';
export { ContextMenuTool } from './menus/context-menu-tool.js';
export { ActionTool } from './pointing/action-tool.js';
export { ClickSelectingTool } from './pointing/click-selecting-tool.js';
export { DragSelectingTool } from './pointing/drag-selecting-tool.js';
export { PanningTool } from './pointing/panning-tool.js';
export { TextEditingTool } from './text/text-editing-tool.js';
export { Tool } from './tool.js';
export { ToolManager } from './tool-manager.js';
