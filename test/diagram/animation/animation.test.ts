import { aTimeout, expect, fixtureSync, nextFrame, waitUntil } from '@open-wc/testing';
import * as go from '../../../src/core.js';
import { whenPainted } from '../../../src/diagram/painted.js';
import { problemsOf } from '../../model/warnings.js';
import { isFirefox, setMedia } from '../../support/commands.js';
import { box, plainDiagram } from '../../support/scenes.js';

const { Animation, Point } = go;
/** Long enough that no test sees an animation end by itself. */
const SLOW = 100_000;

function shown(
  init = {},
  nodes = [1, 2].map((key) => ({ key, loc: `0 ${key * 50}` })),
  links = [{ from: 1, to: 2 }],
): go.Diagram {
  const settings = {
    'animationManager.isEnabled': true,
    'animationManager.isInitial': false,
    'animationManager.duration': SLOW,
  };
  return plainDiagram(nodes, links, {
    div: fixtureSync('<div style="width:400px;height:300px"></div>'),
    ...settings,
    ...init,
  });
}

/** Holds an animation at a fraction of its run. */
function holdAt(animation: go.Animation, fraction: number): void {
  animation.suspend().advanceTo(fraction * SLOW);
}

function routeOf(link: go.Link): string {
  return link.points.toArray().map(Point.stringify).join(', ');
}

describe('Animation', () => {
  it('has easings that lead from the start to the end', () => {
    for (const name of ['Linear', 'InOutQuad', 'InQuad', 'OutQuad', 'InExpo', 'OutExpo']) {
      const values = [0, 1, 2, 3, 4].map((time) => Animation[`Ease${name}`](time, 10, 20, 4));
      expect([values[0], values[4]], name).to.deep.equal([10, 30]);
      expect(values, name).to.deep.equal(values.toSorted((a, b) => a - b));
    }
  });

  it('blends points, numbers and colours, and tells neither the model nor the history', () => {
    const diagram = shown();
    const [node, before] = [diagram.findNodeForKey(1)!, diagram.model.toJson()];
    const shape = node.elt(0) as go.Shape;
    const animation = new Animation({ easing: Animation.EaseLinear })
      .add(node, 'location', node.location, new Point(100, 50))
      .add(shape, 'fill', 'red', 'transparent')
      .add(shape, 'angle', 0, 90, true);
    diagram.commit(() => holdAt(animation.start(), 0.5));
    expect([node.location.x, shape.fill, shape.angle]).to.deep.equal([50, 'rgba(255, 0, 0, 0.5)', 45]);
    animation.stop();
    expect([node.location.x, shape.fill, shape.angle]).to.deep.equal([100, 'transparent', 0]);
    expect([diagram.model.toJson(), diagram.undoManager.canUndo()]).to.deep.equal([before, false]);
  });

  it('runs there and back, removes its temporary part, and then asks for no more frames', async () => {
    const diagram = shown();
    const part = new go.Part({ position: new Point(0, 0) }).add(box(5, 5));
    await new Promise((finished) => {
      new Animation({ duration: 20, reversible: true, runCount: 2, finished })
        .addTemporaryPart(part, diagram)
        .add(part, 'scale', 1, 3)
        .start();
      expect(part.diagram).to.equal(diagram);
    });
    expect([part.scale, part.diagram, diagram.animationManager.isAnimating]).to.deep.equal([1, null, false]);
    await whenPainted(diagram);
    await nextFrame();
    expect(await Promise.race([whenPainted(diagram).then(() => 'idle'), aTimeout(0)])).to.equal('idle');
  });

  it('reports an effect that throws once, and refuses one that is not defined', () => {
    const diagram = shown();
    const problems = problemsOf(diagram);
    go.AnimationManager.defineAnimationEffect('faulty', () => JSON.parse('{'));
    new Animation().add(diagram, 'faulty', 0, 1).start().advanceTo(5).stop();
    expect(problems).to.have.length(1);
    expect(() => new Animation().add(diagram, 'opacty', 0, 1)).to.throw('Did you mean "opacity"?');
  });

  it('waits while the manager is off, if it is endless', async () => {
    const diagram = shown({ 'animationManager.isEnabled': false });
    const node = diagram.findNodeForKey(1)!;
    const animation = new Animation({ runCount: Infinity }).add(node, 'angle', 10, 90).start();
    await whenPainted(diagram);
    expect(node.angle).to.equal(0);
    diagram.animationManager.isEnabled = true;
    await waitUntil(() => node.angle >= 10);
    animation.stop();
  });
});

describe('the default animation', () => {
  it('moves nodes to where a layout put them, while the model has the final places at once', () => {
    const diagram = shown({ 'linkTemplate.routing': go.Routing.Orthogonal });
    const [node, link] = [diagram.findNodeForKey(2)!, diagram.links.first()!];
    diagram.commit(() => (diagram.layout = new go.LayeredDigraphLayout({ layerSpacing: 200 })));
    const [end, route, saved] = [node.location, routeOf(link), diagram.model.toJson()];
    holdAt(diagram.animationManager.defaultAnimation, 0.5);
    diagram.maybeUpdate();
    expect(node.location.x).to.equal(end.x / 2);
    expect(link.points.last()!.x).to.be.closeTo(node.actualBounds.x, 0.01);
    diagram.startTransaction();
    expect([node.location, routeOf(link), diagram.model.toJson()]).to.deep.equal([end, route, saved]);
    diagram.commitTransaction();
    expect(diagram.undoManager.history.count).to.equal(1);
  });

  it('ends before an undo, which is not animated', () => {
    const diagram = shown();
    const before = diagram.model.toJson();
    diagram.commit(() => (diagram.layout = new go.TreeLayout()));
    holdAt(diagram.animationManager.defaultAnimation, 0.3);
    diagram.undoManager.undo();
    expect(diagram.findNodeForKey(2)!.location).to.deep.equal(new Point(0, 100));
    expect([diagram.model.toJson(), diagram.animationManager.isAnimating]).to.deep.equal([before, false]);
  });

  it('brings an expanded subtree out of its root, unless canStart refuses', () => {
    const reasons: string[] = [];
    const diagram = shown({ 'animationManager.canStart': (reason: string) => reasons.push(reason) > 1 });
    const [root, child] = [1, 2].map((key) => diagram.findNodeForKey(key)!);
    diagram.commandHandler.collapseTree(root);
    expect(diagram.animationManager.isAnimating).to.equal(false);
    diagram.commandHandler.expandTree(root);
    holdAt(diagram.animationManager.defaultAnimation, 0.5);
    expect([child.location.y, child.opacity, reasons]).to.deep.equal([75, 0.5, ['Collapse Tree', 'Expand Tree']]);
    diagram.animationManager.stopAnimation();
    expect([child.location.y, child.opacity]).to.deep.equal([100, 1]);
  });

  it('glides the view when zooming to fit', async () => {
    const diagram = shown({ initialScale: 4, 'animationManager.duration': 30 });
    diagram.commandHandler.zoomToFit();
    const { scale, position } = diagram;
    diagram.animationManager.defaultAnimation.advanceTo(15);
    expect(diagram.scale).to.be.above(scale).and.below(4);
    await whenPainted(diagram);
    expect([diagram.scale, diagram.position]).to.deep.equal([scale, position]);
  });

  it('fades a new model in, with events, and leaves no style behind', async () => {
    const events: string[] = [];
    const note = (event: go.DiagramEvent): number => events.push(event.name);
    const listeners = { InitialAnimationStarting: note, AnimationStarting: note, AnimationFinished: note };
    const diagram = shown({ 'animationManager.isInitial': true, ...listeners });
    const { style } = diagram.div!.querySelector('canvas')!;
    await whenPainted(diagram);
    expect(parseFloat(style.filter.slice('opacity('.length))).to.be.below(0.1);
    diagram.animationManager.stopAnimation();
    expect([style.filter, events]).to.deep.equal(['', Object.keys(listeners)]);
  });
});

describe('a trigger', () => {
  const withTrigger = (settings?: object): go.Diagram =>
    shown({ nodeTemplate: new go.Node().bindTwoWay('angle').trigger('angle', settings).add(box(9, 9)) });

  it('animates the changes of a transaction from its first value to its last', () => {
    const diagram = withTrigger();
    const node = diagram.findNodeForKey(1)!;
    diagram.commit(() => [10, 80].forEach((angle) => (node.angle = angle)));
    holdAt(diagram.animationManager.defaultAnimation, 0.5);
    expect([node.angle, node.data.angle]).to.deep.equal([40, 80]);
  });

  it('keeps the value in mid-flight out of the history when the property changes again', () => {
    const diagram = withTrigger({ duration: SLOW });
    const node = diagram.findNodeForKey(1)!;
    diagram.commit(() => (node.angle = 80));
    holdAt(diagram.animationManager.activeAnimations.first()!, 0.5);
    diagram.commit(() => (node.angle = 20));
    const recorded = diagram.undoManager
      .transactionToUndo!.changes.toArray()
      .filter((event) => event.propertyName === 'angle');
    expect(recorded.map((event) => event.oldValue)).to.deep.equal([80, 80]);
    diagram.undoManager.undo();
    diagram.animationManager.stopAnimation(true);
    expect(node.angle).to.equal(80);
  });
});

describe('a user who prefers reduced motion', () => {
  after(() => isFirefox || setMedia({}));

  it('sees every animation at its end', async function () {
    if (isFirefox) this.skip();
    await setMedia({ 'prefers-reduced-motion': 'reduce' });
    await nextFrame();
    const diagram = shown({ 'animationManager.isInitial': true });
    diagram.commit(() => (diagram.layout = new go.TreeLayout()));
    new Animation().add(diagram, 'opacity', 0, 0.5).start();
    expect([diagram.animationManager.isAnimating, diagram.opacity]).to.deep.equal([false, 0.5]);
  });
});
