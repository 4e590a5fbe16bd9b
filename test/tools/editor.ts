/** A small editor for the tests of the tools. Its document and its viewport have the same coordinates. */
import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { listenForProblems } from '../../src/diagnostics/problems.js';
import { whenPainted } from '../../src/diagram/painted.js';
import { releaseInput } from '../support/commands.js';
import { User } from '../support/gestures.js';

const opened: go.Diagram[] = [];
/** What has been reported. A test that expects something takes it out. */
export const problems: string[] = [];

afterEach(async () => {
  await releaseInput();
  for (const diagram of opened.splice(0)) diagram.div = null;
  for (const element of document.querySelectorAll('.fixture')) element.remove();
  expect(problems.splice(0)).to.eql([]);
});

export function box(style: string, parent: ParentNode = document.body): HTMLElement {
  const element = Object.assign(document.createElement('div'), { className: 'fixture' });
  element.style.cssText = `position:absolute;left:0;top:0;${style}`;
  parent.append(element);
  return element;
}

/** A box of 80 by 60. Its middle drags it, its top edge has its text, and its bottom edge draws links. */
export function nodeTemplate(init?: Partial<go.Node>): go.Node {
  const port = { name: 'BODY', portId: '', fromLinkable: true, toLinkable: true };
  return new go.Node('Spot', { locationSpot: go.Spot.Center, ...init })
    .bindTwoWay('location', 'loc', go.Point.parse, go.Point.stringify)
    .add(
      new go.Shape({ ...port, width: 80, height: 60, fill: 'white', strokeWidth: 0 }),
      new go.Shape({ width: 60, height: 20, fill: 'silver', strokeWidth: 0 }),
      new go.TextBlock({ name: 'TEXT', editable: true, alignment: new go.Spot(0.5, 0.17) }).bindTwoWay('text'),
    );
}

export async function show<T extends go.Diagram>(diagram: T, div: HTMLElement): Promise<T> {
  opened.push(diagram);
  listenForProblems(diagram, ({ message }) => problems.push(message));
  diagram.animationManager.isEnabled = false;
  diagram.div = div;
  await whenPainted(diagram);
  return diagram;
}

/** Opens a diagram with the nodes a, b and c, and a link from a to b. */
export async function openEditor(init: go.ObjectData = {}, div = box('width:600px;height:500px')) {
  const diagram = new go.Diagram({
    'undoManager.isEnabled': true,
    scrollMode: go.ScrollMode.Infinite,
    initialPosition: new go.Point(0, 0),
    nodeTemplate: nodeTemplate(),
    model: new go.GraphLinksModel(
      [
        { key: 'a', text: 'Ant', loc: '100 100' },
        { key: 'b', text: 'Bee', loc: '400 100' },
        { key: 'c', text: 'Cat', loc: '400 350' },
      ],
      [{ from: 'a', to: 'b' }],
    ),
  }).attach(init);
  await show(diagram, div);
  const [a, b, c] = ['a', 'b', 'c'].map((key) => diagram.findNodeForKey(key)!);
  const json = diagram.model.toJson();
  return {
    diagram,
    user: new User(diagram),
    a,
    b,
    c,
    link: diagram.links.first()!,
    selected: () => diagram.selection.toArray().map((part) => part.key),
    links: () => [...diagram.links].map(({ fromNode, toNode }) => `${fromNode?.key}>${toNode?.key}`),
    steps: () => diagram.undoManager.history.toArray().map(({ name }) => name),
    /** Records those events, in order. */
    hear(...names: go.DiagramEventName[]): string[] {
      const heard: string[] = [];
      for (const name of names) diagram.addDiagramListener(name, () => heard.push(name));
      return heard;
    },
    expectIdle(): void {
      expect(diagram.currentTool.name).to.equal('ToolManager');
      expect(diagram.undoManager.transactionLevel).to.equal(0);
      expect(diagram.findLayer('Tool')!.parts.count).to.equal(0);
    },
    expectUntouched(): void {
      this.expectIdle();
      expect(diagram.model.toJson()).to.equal(json);
      expect(diagram.undoManager.canUndo()).to.equal(false);
    },
  };
}

/** Changes a part for a test, in a transaction that is no step of the history. */
export const setUp = ({ diagram }: go.Part, change: () => void): void => diagram!.commit(change, null);

/** The place on a node from which links are drawn. */
export const rim = ({ location }: go.Node): [number, number] => [location.x, location.y + 22];
