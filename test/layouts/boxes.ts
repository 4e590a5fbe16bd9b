import * as go from '../../src/core.js';

/** A node's key, width and height, and anything else for its data. */
export type Box = [key: string | number, width?: number, height?: number, data?: object];

/** A diagram of plain boxes, 40 by 20 unless they say otherwise, after its layout has run. */
export function laidOut(layout: go.Layout, boxes: Box[], links: object[] = [], init: object = {}): go.Diagram {
  const diagram = new go.Diagram({
    viewSize: new go.Size(400, 300),
    'animationManager.isEnabled': false,
    nodeTemplate: new go.Node()
      .bind('text', 'key', String)
      .bind('position')
      .bind('locationSpot')
      .add(new go.Shape({ strokeWidth: 0 }).bind('width').bind('height')),
    linkTemplate: new go.Link().bind('routing').add(new go.Shape()),
    layout,
    ...init,
  });
  diagram.nodeTemplateMap.set('Comment', diagram.nodeTemplate);
  const nodes = boxes.map(([key, width = 40, height = 20, data]) => ({ key, width, height, ...data }));
  diagram.model = new go.GraphLinksModel(nodes, links);
  diagram.maybeUpdate();
  return diagram;
}

const tidy = (value: number): number => Math.round(value * 100) / 100 + 0;

/** Each node's key and top-left corner, as in `"a 0,0; b 50,0"`. */
export function places(diagram: go.Diagram): string {
  return [...diagram.nodes].map(({ key, position }) => `${key} ${tidy(position.x)},${tidy(position.y)}`).join('; ');
}

export function routeOf(link: go.Link): string {
  const points = [...link.points].map(({ x, y }) => `${tidy(x)},${tidy(y)}`);
  return points.filter((point, index) => point !== points[index - 1]).join(' ');
}

export function boundsOfNodes(diagram: go.Diagram): go.Rect[] {
  return [...diagram.nodes].map((node) => node.actualBounds);
}

export function unionOf(rects: readonly go.Rect[]): go.Rect {
  return rects.reduce((union, rect) => union.unionRect(rect), rects[0].copy());
}

/** The least distance between any two rectangles, or the discs in them. It is negative if two overlap. */
export function leastGap(rects: readonly go.Rect[], isRound = false): number {
  let least = Infinity;
  rects.forEach((one, index) => {
    for (const other of rects.slice(0, index)) {
      const dx = Math.abs(one.centerX - other.centerX);
      const dy = Math.abs(one.centerY - other.centerY);
      const across = (one.width + other.width) / 2;
      least = Math.min(
        least,
        isRound ? Math.hypot(dx, dy) - across : Math.max(dx - across, dy - (one.height + other.height) / 2),
      );
    }
  });
  return least;
}
