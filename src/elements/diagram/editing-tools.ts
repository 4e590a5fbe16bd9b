/** What makes a diagram an editor: the history, the handles for linking, and the events that can refuse an edit. */
import type { Diagram } from '../../diagram/diagram.js';
import type { DiagramEvent } from '../../diagram/diagram-event.js';
import { Point } from '../../geometry/point.js';
import type { Key, ObjectData } from '../../model/types.js';
import type { Part } from '../../parts/part.js';
import { PlacingTool } from '../../tools/creating/placing-tool.js';
import { touchMenuWords } from '../../tools/menus/touch-menu.js';
import { vetoes } from '../../tools/vetoes.js';
import { copyItem } from '../data/plain-data.js';
import { keysOf } from '../data/selection-keys.js';
import { GoBeforeDeleteEvent, GoBeforeLinkEvent } from '../events/part-events.js';
import { getWords } from '../foundation/words.js';
import { rescaleHoverPorts } from '../look/hover-ports.js';
import { DoubleClickEditingTool } from './double-click-editing-tool.js';
import { HandleLinkingTool } from './handle-linking-tool.js';

export function installEditingTools(element: Element, diagram: Diagram): void {
  const { toolManager, commandHandler, undoManager } = diagram;
  undoManager.isEnabled = true;
  toolManager.linkingTool = new HandleLinkingTool();
  toolManager.textEditingTool = new DoubleClickEditingTool();
  toolManager.draggingTool.isGuidelineEnabled = true;
  commandHandler.pasteOffset = new Point(16, 16);
  commandHandler.zoomFactor = 1.2;
  commandHandler.archetypeGroupData = {
    isGroup: true,
    get text() {
      return getWords().newGroup;
    },
  };
  diagram.addDiagramListener('ViewportBoundsChanged', () => rescaleHoverPorts(diagram));
  touchMenuWords.set(diagram, getWords);
  vetoes.set(diagram, {
    mayDelete: (parts) => element.dispatchEvent(new GoBeforeDeleteEvent(keysOf(parts))),
    mayLink({ fromNode, fromPort, toNode, toPort, link }) {
      const ends = {
        from: fromNode?.key,
        to: toNode?.key,
        fromPort: fromPort?.portId ?? '',
        toPort: toPort?.portId ?? '',
      };
      return element.dispatchEvent(new GoBeforeLinkEvent({ ...ends, key: link?.key }));
    },
  });
}

/** Runs a PlacingTool, and gives the keys of what it has placed once it has stopped. */
export function placeNodes(diagram: Diagram, nodeData: readonly ObjectData[]): Promise<Key[]> {
  return new Promise((resolve) => {
    const tool = new PlacingTool({ nodeDataArray: nodeData.map((item) => copyItem(item, diagram.model)) });
    const placed: Part[] = [];
    const note = ({ subject }: DiagramEvent): void => void placed.push(subject as Part);
    const stop = tool.doStop.bind(tool);
    tool.doStop = () => {
      stop();
      diagram.removeDiagramListener('PartCreated', note);
      resolve(keysOf(placed).nodes);
    };
    diagram.addDiagramListener('PartCreated', note);
    diagram.currentTool = tool;
  });
}
