/** Only compiled: each of these must be refused. */
import { GoDiagram, GoShape } from 'graph-objects/react';

export const mistakes = [
  // @ts-expect-error A scale is a number.
  <GoDiagram minScale="small" />,
  // @ts-expect-error That is another event's detail.
  <GoDiagram onGoSelectionChange={({ detail }) => detail.canUndo} />,
  // @ts-expect-error A shape has no such attribute.
  <GoShape allowDelete />,
  // @ts-expect-error React would drop the attribute.
  <go-diagram allow-delete={false} />,
  // @ts-expect-error Nodes are an array.
  <go-diagram nodes="[]" />,
];
