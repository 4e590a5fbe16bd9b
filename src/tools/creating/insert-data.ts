import type { Diagram } from '../../diagram/diagram.js';
import type { ObjectData } from '../../model/types.js';
import type { Part } from '../../parts/part.js';
import { changingSelection, selectQuietly } from '../editing/transactions.js';
import type { Tool } from '../tool.js';

/** Adds a copy of node data to the model, with a key of its own, and answers with its part. */
export function insertData(diagram: Diagram, archetype: ObjectData, more?: ObjectData): Part {
  const { model } = diagram;
  const data = Object.assign(model.copyNodeData(archetype)!, more);
  model.makeNodeDataKeyUnique(data);
  model.addNodeData(data);
  return diagram.findPartForData(data)!;
}

/** Creates parts as one transaction of a tool, selects them, and raises "PartCreated" for each. */
export function createParts(tool: Tool, create: () => Part[]): Part[] {
  const { diagram } = tool;
  return changingSelection(diagram, () => {
    tool.startTransaction(tool.name);
    try {
      const parts = create();
      selectQuietly(diagram, parts);
      tool.transactionResult = tool.name;
      for (const part of parts) diagram.raiseDiagramEvent('PartCreated', part);
      return parts;
    } finally {
      tool.stopTransaction();
    }
  });
}
