import { expect } from '@open-wc/testing';
import * as go from '../../../src/core.js';
import { addEveryFeature, CELL, cellOf, FEATURES } from '../../support/every-feature.js';
import {
  addPart,
  countDifferences,
  countInked,
  diagramInPage,
  rasterise,
  removeDiagrams,
  twoColors,
} from '../../support/pixels.js';
import { box, plainDiagram } from '../../support/scenes.js';

describe('makeSvg', () => {
  afterEach(removeDiagrams);

  for (const scale of [0.8, 2]) {
    it(`draws every feature as the canvas does, at the scale ${scale}`, async () => {
      const diagram = plainDiagram();
      addEveryFeature(diagram);
      const size = new go.Size(CELL * scale, CELL * scale);
      const unlike = [];
      for (const [index, name] of Object.keys(FEATURES).entries()) {
        const options = { scale, size, position: cellOf(index), background: 'white' };
        const canvas = diagram.makeImageData({ ...options, returnType: 'ImageData' });
        const differences = countDifferences(canvas, await rasterise(diagram.makeSvg(options)), 72);
        expect(countInked(canvas), name).to.be.above(50);
        if (differences > countInked(canvas) / 25) unlike.push(`${name}: ${differences} of ${countInked(canvas)}`);
      }
      expect(unlike).to.eql([]);
    });
  }

  it("draws a shape's background under its stroke too, and finds it there", () => {
    const diagram = plainDiagram();
    const shape = box(20, 20, { figure: 'Circle', strokeWidth: 10, background: 'red' });
    diagram.add(new go.Part({ position: new go.Point() }).add(shape));
    expect(diagram.makeSvg().querySelector('rect[fill="red"]').getAttribute('width')).to.equal('30');
    expect(diagram.findObjectAt(new go.Point(0.5, 0.5)) === shape).to.equal(true);
  });

  it('marks parts, ports and items with data attributes', () => {
    const nodeTemplate = new go.Node('Vertical', {
      itemTemplate: new go.Panel().add(box(10, 10).bind('portId', '')),
    }).bind('itemArray', 'ports');
    const model = new go.GraphLinksModel({
      linkKeyProperty: 'key',
      linkFromPortIdProperty: 'out',
      linkToPortIdProperty: 'in',
      nodeDataArray: [
        { key: 'a"<', ports: ['p', 'q'] },
        { key: 2, ports: ['r'] },
      ],
      linkDataArray: [{ key: 7, from: 'a"<', out: 'q', to: 2, in: 'r' }],
    });
    const svg = plainDiagram(model, [], { nodeTemplate }).makeSvg({ scale: 1 });
    expect({ ...svg.querySelector('[data-class-name=Node]').dataset }).to.eql({ className: 'Node', key: 'a"<' });
    expect(svg.querySelector('[data-item-index="1"] > path').dataset.portId).to.equal('q');
    expect({ ...svg.querySelector('[data-class-name=Link]').dataset }).to.eql({
      className: 'Link',
      key: '7',
      fromKey: 'a"<',
      fromPortId: 'q',
      toKey: '2',
      toPortId: 'r',
    });
  });

  it('hands each object its own element', () => {
    const diagram = plainDiagram();
    addPart(diagram, 0, 0, box(5, 5), new go.TextBlock('Hi'), new go.Picture({ element: twoColors() }));
    const seen = [];
    const svg = diagram.makeSvg({
      scale: 1,
      elementFinished: (object, element) => {
        seen.push(`${object[Symbol.toStringTag]} ${element.localName}`);
        element.setAttribute('class', 'seen');
      },
    });
    expect(seen).to.eql(['Shape path', 'TextBlock text', 'Picture image', 'Part g']);
    expect(svg.querySelectorAll('.seen')).to.have.length(4);
  });

  it('is well-formed whatever the text, and neither runs nor loads anything', () => {
    const diagram = plainDiagram();
    const text = '</text><script>alert(1)</script>&\u0001';
    const picture = new go.Picture(' java\tscript:alert(1)', { width: 9, height: 9, errorFunction: () => undefined });
    addPart(diagram, 0, 0, new go.TextBlock(text), picture, box(5, 5, { fill: 'var(--none, url(other.svg#a))' }));
    const xml = new XMLSerializer().serializeToString(diagram.makeSvg({ scale: 1 }));
    const parsed = new DOMParser().parseFromString(xml, 'image/svg+xml');
    expect(parsed.querySelector('parsererror, script, image')).to.equal(null);
    expect(parsed.querySelector('text').textContent).to.equal(text.replace('\u0001', '\ufffd'));
    expect(xml).not.to.contain('other.svg');
  });

  it('gives each shape one path of its own size, an arrowhead too', () => {
    const diagram = plainDiagram();
    const shapes = ['Rectangle', 'Triangle'].flatMap((figure) => [box(10, 10, { figure }), box(20, 20, { figure })]);
    addPart(diagram, 0, 0, ...shapes, new go.Shape({ toArrow: 'Standard' }));
    const paths = [...diagram.makeSvg({ scale: 1 }).querySelectorAll('path')].map((path) => path.getAttribute('d'));
    expect([paths.length, new Set(paths).size]).to.eql([5, 5]);
  });

  it('resolves tokens, and holds an image once', () => {
    const diagram = diagramInPage();
    diagram.div.style.cssText += '--ink:rgb(1, 2, 3);--face:bold 20px serif';
    const element = twoColors();
    const text = new go.TextBlock('Hi', { stroke: 'var(--ink)', font: 'var(--face)' });
    addPart(diagram, 0, 0, text, new go.Picture({ element }), new go.Picture({ element, width: 40 }));
    const svg = diagram.makeSvg({ scale: 1 });
    const values = ['fill', 'font-size', 'font-weight'].map((name) => svg.querySelector('text').getAttribute(name));
    expect(values).to.eql(['rgb(1, 2, 3)', '20', 'bold']);
    expect(['image', 'use'].map((name) => svg.querySelectorAll(name).length)).to.eql([1, 2]);
  });
});
