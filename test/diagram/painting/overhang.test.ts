import { expect } from '@open-wc/testing';
import * as go from '../../../src/core.js';
import { greatestOverhang } from '../../../src/diagram/painting/overhang.js';
import { REFUSED } from '../../../src/properties/kinds.js';
import { propertiesOf } from '../../../src/properties/property.js';

/** A shape whose geometry keeps its size, and so sticks out of a smaller box. */
const rigid = { geometryString: 'F M0 0 L200 0 200 200z', geometryStretch: go.GeometryStretch.None };

function copiesOf(template: go.Node): go.Node[] {
  const diagram = new go.Diagram({ nodeTemplate: template });
  diagram.model = new go.GraphLinksModel([{ key: 1 }, { key: 2 }]);
  diagram.commit(() => {});
  return [diagram.findNodeForKey(1)!, diagram.findNodeForKey(2)!];
}

/** The overhang of two copies together, and the greater of theirs when each is asked alone. */
function overhangs([first, second]: go.Node[]): number[] {
  second.ensureBounds();
  return [greatestOverhang([first, second]), Math.max(greatestOverhang([first]), greatestOverhang([second]))];
}

describe('the overhang of the copies of a template', () => {
  const valuesByKind: Record<string, unknown[]> = {
    number: [40],
    boolean: [true, false],
    string: ['blur(30px)', '90px serif'],
    point: [new go.Point(70, 70)],
    size: [new go.Size(900, 900)],
    margin: [30],
    object: [new go.Shape({ width: 50, height: 50 })],
  };

  it('takes in a change of any property in one of them', () => {
    const template = new go.Node('Auto', { isShadowed: true }).add(
      new go.Shape({ name: 'shape', strokeJoin: 'round', strokeWidth: 12 }),
      new go.TextBlock('Text', { name: 'text' }),
    );
    const widened = new Set<string>();
    for (const name of ['', 'shape', 'text']) {
      for (const spec of propertiesOf(template.findObject(name)!).values()) {
        if (/Template|geometryString/.test(spec.name)) continue;
        const values =
          spec.name === 'type' ? ['Viewbox'] : (spec.kind.choices?.slice(0, 12) ?? valuesByKind[spec.kind.name] ?? []);
        for (const value of values.filter((each) => spec.kind.accept(each) !== REFUSED)) {
          const copies = copiesOf(template);
          copies[1].findObject(name)!.set({ [spec.name]: value });
          const [together, apart] = overhangs(copies);
          expect(together, `${name}.${spec.name} = ${value}`).to.equal(apart);
          if (together > greatestOverhang([copies[0]])) widened.add(spec.name);
        }
      }
    }
    expect([...widened]).to.include.members(['filter', 'font', 'pathPattern', 'scale', 'shadowBlur', 'strokeJoin']);
  });

  it('takes in a new element, a new geometry, and sizes where those matter', () => {
    const plain = () => new go.Node().add(new go.Shape());
    const cases: [go.Node, (node: go.Node) => unknown][] = [
      [plain(), (node) => node.add(new go.Shape({ strokeWidth: 30 }))],
      [plain(), (node) => node.elt(0).attach({ ...rigid, width: 5 })],
      [new go.Node().add(new go.Shape(rigid)), (node) => (node.elt(0).width = 5)],
      [new go.Node('Viewbox').add(new go.Shape()), (node) => (node.desiredSize = new go.Size(900, 900))],
    ];
    for (const [template, change] of cases) {
      const copies = copiesOf(template);
      change(copies[1]);
      const [together, apart] = overhangs(copies);
      expect(together)
        .to.equal(apart)
        .and.be.above(greatestOverhang([copies[0]]));
    }
  });
});
