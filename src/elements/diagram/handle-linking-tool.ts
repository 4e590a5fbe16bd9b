import type { GraphObject } from '../../objects/graph-object.js';
import type { Part } from '../../parts/part.js';
import { LinkingTool } from '../../tools/linking/linking-tool.js';
import { hasHoverPorts, portOfHandle, updateHoverPorts } from '../look/hover-ports.js';

/** Draws links as the engine's tool does, and also from the handles of nodes that have hover ports. */
export class HandleLinkingTool extends LinkingTool {
  override updateAdornments(part: Part): void {
    if (!hasHoverPorts(part)) return;
    const { isReadOnly, isModelReadOnly, allowLink, currentTool, defaultTool } = this.diagram;
    const isFree = !isReadOnly && !isModelReadOnly && allowLink && currentTool === defaultTool;
    updateHoverPorts(part, isFree && this.isValidFrom(part, part.port));
  }

  override findLinkablePort(): GraphObject | null {
    const { diagram, startObject } = this;
    const fromHandle = startObject ? null : portOfHandle(diagram.findObjectAt(diagram.firstInput.documentPoint));
    if (fromHandle) {
      this.isForwards = true;
      return fromHandle;
    }
    const port = super.findLinkablePort();
    // Where there are handles, the body of the node is left for dragging it.
    return port && !startObject && hasHoverPorts(port.part) && port === port.part.port ? null : port;
  }
}
