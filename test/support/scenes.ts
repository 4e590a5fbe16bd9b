import * as go from '../../src/core.js';

/** Measures an object inside a part of its own, and gives it back. */
export function measured(object) {
  const part = object instanceof go.Part ? object : new go.Part().add(object);
  part.position = new go.Point(0, 0);
  part.ensureBounds();
  return object;
}

/** A rectangle with no stroke, so that its size is exactly the one given. */
export function box(width, height, init = {}) {
  return new go.Shape({ width, height, strokeWidth: 0, ...init });
}

/** Bounds as four numbers, without rounding noise. */
export function boundsOf(objectOrRect) {
  const { x, y, width, height } = objectOrRect.actualBounds ?? objectOrRect;
  return [x, y, width, height].map((value) => Math.round(value * 1000) / 1000 + 0);
}

/** A diagram with no element whose nodes are 40 by 20, and whose groups are their members and 10 all round. */
export function plainDiagram(nodes = [], links = [], init = {}) {
  const location = () => new go.Binding('location', 'loc', go.Point.parse).makeTwoWay(go.Point.stringify);
  const diagram = new go.Diagram({
    viewSize: new go.Size(400, 300),
    'undoManager.isEnabled': true,
    'animationManager.isEnabled': false,
    nodeTemplate: new go.Node().bind(location()).add(box(40, 20, { name: 'BOX' }).bind('width').bind('fill', 'color')),
    groupTemplate: new go.Group({ background: 'gray' })
      .bind(location())
      .bindTwoWay('isSubGraphExpanded', 'expanded')
      .add(new go.Placeholder({ padding: 10 })),
    linkTemplate: new go.Link().add(new go.Shape()),
    ...init,
  });
  diagram.model = nodes instanceof go.Model ? nodes : new go.GraphLinksModel(nodes, links);
  diagram.maybeUpdate();
  return diagram;
}

export const keysOf = (parts) => [...parts].map((part) => part.key);

export const visibleKeys = (diagram) => keysOf([...diagram.nodes].filter((node) => node.isVisible()));
