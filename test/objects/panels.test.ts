import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { boundsOf, box, measured } from '../support/scenes.js';

const elementBounds = (panel) => [...measured(panel).elements].map(boundsOf);

describe('panels', () => {
  it('Position includes the origin', () => {
    const panel = new go.Panel().add(box(10, 10, { position: new go.Point(30, 5) }));
    expect(boundsOf(measured(panel))).to.eql([0, 0, 40, 15]);
  });

  it('Vertical stacks, centres and stretches across only', () => {
    const stretched = new go.Shape({ height: 5, strokeWidth: 0, stretch: go.Stretch.Fill });
    const panel = new go.Panel('Vertical').add(box(40, 10), box(20, 10, { margin: 2 }), stretched);
    expect(elementBounds(panel)).to.eql([
      [0, 0, 40, 10],
      [10, 12, 20, 10],
      [0, 24, 40, 5],
    ]);
  });

  it('Vertical is as wide as a stretched row that cannot wrap', () => {
    const header = new go.Panel('Horizontal', { stretch: go.Stretch.Horizontal }).add(box(30, 10), box(30, 10));
    expect(boundsOf(measured(new go.Panel('Vertical').add(header, box(20, 10))))).to.eql([0, 0, 60, 20]);
  });

  it('Table gives a stretched text that spans columns all the width that its limit allows', () => {
    const words = new go.TextBlock('many words '.repeat(20), { row: 1, columnSpan: 2, stretch: go.Stretch.Horizontal });
    const table = new go.Panel('Table', { maxSize: new go.Size(150, NaN) }).add(
      box(20, 10),
      box(20, 10, { column: 1 }),
      words,
    );
    expect(measured(table).actualBounds.width).to.equal(150);
  });

  it('Horizontal fills from the right when opposite', () => {
    const panel = new go.Panel('Horizontal', { isOpposite: true }).add(box(10, 10), box(30, 10));
    expect(elementBounds(panel).map(([x]) => x)).to.eql([30, 0]);
  });

  it('Auto fits its border around the content and the stroke', () => {
    const panel = new go.Panel('Auto').add(new go.Shape({ strokeWidth: 2 }), box(30, 10, { margin: 4 }));
    expect(elementBounds(panel)).to.eql([
      [0, 0, 40, 20],
      [5, 5, 30, 10],
    ]);
  });

  it('Auto with a fixed width is as high as its stretched text is at that width', () => {
    const words = new go.TextBlock('a few short words', { stretch: go.Stretch.Horizontal });
    const lines = new go.Panel('Vertical', { stretch: go.Stretch.Horizontal }).add(words, box(20, 10));
    const panel = measured(new go.Panel('Auto', { width: 300 }).add(new go.Shape({ strokeWidth: 0 }), lines));
    expect([words.lineCount, panel.actualBounds.height]).to.eql([1, lines.actualBounds.height]);
  });

  it('Spot puts the focus of each element on a spot of the main one', () => {
    const badge = box(10, 10, { alignment: go.Spot.TopLeft });
    const tail = box(10, 10, { alignment: go.Spot.Right, alignmentFocus: go.Spot.Left });
    expect(elementBounds(new go.Panel('Spot').add(box(40, 40), badge, tail))).to.eql([
      [5, 5, 40, 40],
      [0, 0, 10, 10],
      [45, 20, 10, 10],
    ]);
  });

  it('Table sizes rows and columns by their content, spans and definitions', () => {
    const table = new go.Panel('Table')
      .addColumnDefinition(1, { width: 50 })
      .add(box(20, 10), box(10, 30, { column: 1 }), box(70, 10, { row: 1, columnSpan: 2 }));
    expect(elementBounds(table)).to.eql([
      [0, 10, 20, 10],
      [40, 0, 10, 30],
      [0, 30, 70, 10],
    ]);
    expect([table.rowCount, table.columnCount, table.findRowForLocalY(35)]).to.eql([2, 2, 1]);
  });

  it('Table gives each TableRow item a row', () => {
    const row = new go.Panel('TableRow').add(box(10, 10).bind('width', ''), box(5, 10, { column: 1 }));
    const table = measured(new go.Panel('Table', { itemTemplate: row, itemArray: [10, 30] }));
    expect(boundsOf(table)).to.eql([0, 0, 35, 20]);
    expect(table.elt(0).elt(1).getDocumentBounds().x).to.equal(30);
  });

  it("a TableRow leaves out the separator's padding, and does not pass on the table's defaultStretch", () => {
    const row = new go.Panel('TableRow').add(new go.TextBlock().bind('text', ''));
    const init = { defaultSeparatorPadding: 4, defaultStretch: go.Stretch.Horizontal, itemArray: ['a', 'a long text'] };
    const [short, long] = measured(new go.Panel('Table', { itemTemplate: row, ...init })).elements;
    expect([short.actualBounds.y, long.actualBounds.y - short.actualBounds.bottom]).to.eql([4, 8]);
    expect(short.elt(0).actualBounds.width).to.be.below(long.elt(0).actualBounds.width / 2);
  });

  it('a wrapped text is as wide as its longest line, unless it has a width', () => {
    const widthOf = (init) => measured(new go.Panel().add(new go.TextBlock(init))).actualBounds.width;
    const word = widthOf({ text: 'wrapping' });
    expect(widthOf({ text: 'wrapping wrapping', maxSize: new go.Size(1.5 * word, NaN) })).to.equal(word);
    expect(widthOf({ text: 'wrapping wrapping', width: 1.5 * word })).to.equal(1.5 * word);
  });

  it('Graduated takes no direction from the hair between a rounded point and an arc', () => {
    const arc = go.Geometry.parse('M-35.3553 35.3553 B135 90 0 0 50 50');
    expect(arc.getAngleAlongPath(0)).to.be.closeTo(225, 3);
  });

  it('Spot has its main element fill the size that it is given, less what sticks out', () => {
    const boundsWith = (init) => {
      const knob = box(10, 10, { alignment: go.Spot.Right });
      return elementBounds(
        new go.Panel('Spot', { width: 205 }).add(new go.Shape({ strokeWidth: 0, ...init }), knob),
      )[0];
    };
    expect(boundsWith({})).to.eql([0, 0, 200, 100]);
    expect(boundsWith({ stretch: go.Stretch.None }).slice(2)).to.eql([100, 100]);
  });

  it('Spot lets a stretched panel stick out if its content cannot shrink', () => {
    const boundsWith = (content) => {
      const stretched = new go.Panel('Vertical', { stretch: go.Stretch.Horizontal }).add(content);
      return elementBounds(new go.Panel('Spot').add(box(40, 20), stretched))[1];
    };
    expect(boundsWith(box(100, 10))).to.eql([0, 5, 100, 10]);
    expect(boundsWith(box(10, 10))).to.eql([0, 5, 40, 10]);
    expect(boundsWith(new go.TextBlock('a b c '.repeat(9)))[2]).to.equal(40);
  });

  it('Vertical and Horizontal start a stretched element at the edge, when its maxSize keeps it small', () => {
    const small = () => new go.Shape({ strokeWidth: 0, stretch: go.Stretch.Fill, maxSize: new go.Size(10, 10) });
    expect(elementBounds(new go.Panel('Vertical').add(box(40, 40), small()))[1]).to.eql([0, 40, 10, 10]);
    expect(elementBounds(new go.Panel('Horizontal').add(box(40, 40), small()))[1]).to.eql([40, 0, 10, 10]);
  });

  it('Table clips to the maximum of a column, and wraps only what stretches or exceeds its width', () => {
    const linesIn = (definition, init = {}) => {
      const words = new go.TextBlock('one two three', init);
      const table = measured(new go.Panel('Table').addColumnDefinition(0, definition).add(words));
      return [table.actualBounds.width, words.lineCount > 1];
    };
    expect(linesIn({ maximum: 40 })).to.eql([40, false]);
    expect(linesIn({ width: 200, maximum: 40 })).to.eql([40, false]);
    expect(linesIn({ width: 40, minimum: 200 })).to.eql([200, false]);
    expect(linesIn({ width: 40 })).to.eql([40, true]);
    expect(linesIn({ maximum: 40 }, { stretch: go.Stretch.Horizontal })).to.eql([40, true]);
  });

  it('Table makes room for spanning elements in their order, also where they span empty columns', () => {
    const title = box(100, 10, { columnSpan: 3 });
    const table = new go.Panel('Table').add(
      title,
      box(60, 10, { row: 1, columnSpan: 2 }),
      box(20, 10, { row: 1, column: 2 }),
    );
    expect(boundsOf(measured(table))).to.eql([0, 0, 160, 20]);
  });

  it('Auto wraps text to its own size, and to that of its border only if the text stretches', () => {
    const wraps = (panel, border, text = {}) => {
      const words = new go.TextBlock('one two three', text);
      const { width } = measured(new go.Panel('Auto', panel).add(new go.Shape(border), words)).actualBounds;
      return [width, words.lineCount > 1];
    };
    expect(wraps({ width: 41 }, {})).to.eql([41, true]);
    expect(wraps({}, { width: 40 })).to.eql([41, false]);
    expect(wraps({}, { width: 40 }, { stretch: go.Stretch.Horizontal })).to.eql([41, true]);
  });

  it('Auto shows the first lines of a text that is too tall', () => {
    const words = new go.TextBlock('a\nb\nc\nd\ne\nf');
    measured(new go.Panel('Auto', { height: 40 }).add(new go.Shape({ strokeWidth: 0 }), words));
    expect([words.actualBounds.y, words.actualBounds.height, words.isOverflowed]).to.eql([0, 40, true]);
  });

  it('Graduated keeps an upright label on its side of the path', () => {
    const heightWith = (segmentOrientation) => {
      const label = new go.TextBlock({ segmentOrientation, height: 10, segmentOffset: new go.Point(0, 20) });
      const leftward = new go.Shape({ geometryString: 'M100 0 H0', strokeWidth: 0 });
      return boundsOf(measured(new go.Panel('Graduated').add(leftward, label)))[3];
    };
    expect([go.Orientation.Along, go.Orientation.Upright].map(heightWith)).to.eql([30, 30]);
  });

  it('measures the objects of a template when their bounds are read', () => {
    const inner = () => new go.Node('Vertical', { location: new go.Point(5, 5) }).add(box(40, 10), box(20, 10)).elt(1);
    expect(boundsOf(inner().measuredBounds)).to.eql([0, 0, 20, 10]);
    expect(boundsOf(inner())).to.eql([10, 10, 20, 10]);
    expect(boundsOf(inner().getDocumentBounds())).to.eql([15, 15, 20, 10]);
  });

  it('Viewbox scales its element to fit', () => {
    const inner = box(100, 50);
    measured(new go.Panel('Viewbox', { width: 50, height: 50 }).add(inner));
    expect(boundsOf(inner.getDocumentBounds())).to.eql([0, 12.5, 50, 25]);
  });

  it('Graduated maps values to points and back', () => {
    const scale = measured(
      new go.Panel('Graduated').add(new go.Shape({ geometryString: 'M0 0 H200', strokeWidth: 0 })),
    );
    expect(scale.graduatedPointForValue(25).x).to.be.closeTo(50, 1e-6);
    expect(scale.graduatedValueForPoint(new go.Point(150, 0))).to.be.closeTo(75, 1e-6);
  });

  it("calls a program's own PanelLayout", () => {
    class Steps extends go.PanelLayout {
      measure(panel, width, height, elements, union) {
        for (const element of elements) this.measureElement(element, Infinity, Infinity, 0, 0);
        union.setTo(0, 0, 10 * elements.length, 10 * elements.length);
      }
      arrange(panel, elements) {
        elements.forEach((element, i) => this.arrangeElement(element, 10 * i, 10 * i, 10, 10));
      }
    }
    go.Panel.definePanelLayout('Steps', new Steps());
    expect(elementBounds(new go.Panel('Steps').add(box(10, 10), box(10, 10)))[1]).to.eql([10, 10, 10, 10]);
  });

  for (const type of ['Position', 'Vertical', 'Horizontal', 'Spot', 'Table']) {
    it(`${type} honours padding, limits, scale and angle`, () => {
      const turned = box(40, 10, { maxSize: new go.Size(30, NaN), minSize: new go.Size(0, 20), scale: 2, angle: 90 });
      expect(boundsOf(measured(new go.Panel(type, { padding: 3 }).add(turned)))).to.eql([0, 0, 46, 66]);
    });
  }

  describe('a node of a fixed size with two lines', () => {
    function node(type, panelInit, textInit = {}) {
      const lines = [0, 1].map((row) => new go.TextBlock('Top String', { row, ...textInit }));
      const panel = new go.Panel(type, { margin: 3, ...panelInit }).add(...lines);
      measured(new go.Node('Auto', { width: 80, height: 100 }).add(new go.Shape(), panel));
      return { panel, lines };
    }

    it('centres a panel that is not stretched', () => {
      expect(node('Vertical', {}).panel.actualBounds.centerY).to.be.closeTo(50, 1e-6);
    });

    it('never stretches the lines of a Vertical panel downwards', () => {
      const { panel, lines } = node('Vertical', { stretch: go.Stretch.Fill }, { stretch: go.Stretch.Fill });
      expect(boundsOf(panel)).to.eql([3.5, 3.5, 73, 93]);
      expect(lines[0].actualBounds.width).to.equal(73);
      expect(lines[1].actualBounds.bottom).to.be.below(40);
    });

    it('spaces the lines of a Table evenly', () => {
      const { lines } = node('Table', { stretch: go.Stretch.Fill });
      expect(lines.map((line) => line.actualBounds.centerY)).to.eql([23.25, 69.75]);
    });
  });

  it('refuses what cannot be an element', () => {
    const inner = new go.Panel();
    const outer = new go.Panel().add(inner);
    expect(() => outer.add(new go.Node())).to.throw(/is a Part/);
    expect(() => inner.add(outer)).to.throw(/inside itself/);
    expect(() => new go.Panel().add(inner)).to.throw(/another Panel/);
  });
});
