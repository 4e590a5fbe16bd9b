import { expect } from '@open-wc/testing';
import { List } from '../../src/collections/list.js';
import { Brush } from '../../src/color/brush.js';
import { Geometry, Margin, Point, Rect, Size, Spot } from '../../src/geometry/index.js';
import { GraphLinksModel, Model, type ObjectData, TreeModel } from '../../src/model/index.js';
import { readModel } from '../../src/model/reading/read-model.js';

const TEXT = '{"class":"go.GraphLinksModel",\n"nodeDataArray":[{"key":1,"text":"Crème – 5 €"}]}';

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

function utf16(text: string, isLittleEndian: boolean): ArrayBuffer {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++) view.setUint16(2 * index, text.charCodeAt(index), isLittleEndian);
  return view.buffer;
}

function reloaded(value: unknown): ObjectData[string] {
  return Model.fromJson(new Model([{ key: 1, value }]).toJson()).nodeDataArray[0].value;
}

it('Model.fromJson says that bytes must be decoded', () => {
  for (const bytes of [utf8(TEXT), utf16(TEXT, true)]) expect(() => Model.fromJson(bytes)).to.throw('Decode them');
});

describe('a saved model opens', () => {
  const forms = {
    'as UTF-8 with a mark and Windows line ends': utf8(`\uFEFF${TEXT.replace('\n', '\r\n')}`),
    'as text with a mark': `\uFEFF${TEXT}`,
    'as UTF-16 with a mark': utf16(`\uFEFF${TEXT}`, true),
    'as big-endian UTF-16 without one': utf16(TEXT, false),
    'within a JSON string': JSON.stringify(TEXT),
    'under a class that a bundler renamed': TEXT.replace('go.GraphLinksModel', 'Xe'),
    'already parsed': JSON.parse(TEXT),
  };
  for (const [form, input] of Object.entries(forms)) {
    it(form, () => {
      const { model, warnings } = readModel(input);
      expect(model).to.be.instanceOf(GraphLinksModel);
      expect([model.nodeDataArray, warnings]).to.deep.equal([[{ key: 1, text: 'Crème – 5 €' }], []]);
    });
  }

  it('as Windows-1252, with a warning', () => {
    const bytes = Uint8Array.from(TEXT.replace('–', '\x96').replace('€', '\x80'), (letter) => letter.charCodeAt(0));
    const { model, warnings } = readModel(bytes);
    expect(model.nodeDataArray[0].text).to.equal('Crème – 5 €');
    expect(warnings.join()).to.include('Windows-1252');
  });

  it('as UTF-8 with a stray byte, which spoils only itself', () => {
    const { model, warnings } = readModel(utf8(TEXT.replace('5', '~')).map((byte) => (byte === 0x7e ? 0xe9 : byte)));
    expect(model.nodeDataArray[0].text).to.equal('Crème – \uFFFD €');
    expect(warnings.join()).to.include('invalid bytes in 1');
  });

  it('with the numbers of a point in quotes', () => {
    const { model } = readModel('[{"loc":{"class":"go.Point","x":"-1.5","y":"2"}}]');
    expect(model.nodeDataArray[0].loc).to.deep.equal(new Point(-1.5, 2));
  });

  it('as a bare array, which parents make a tree, and leaves that array alone', () => {
    const input = Object.freeze([Object.freeze({ key: 0 }), Object.freeze({ parent: 0 })]);
    const { model } = readModel(input);
    expect(model).to.be.instanceOf(TreeModel);
    expect(model.nodeDataArray).to.deep.equal([{ key: 0 }, { parent: 0, key: -2 }]);
  });
});

describe('a flaw in a saved model is kept or repaired, with a warning', () => {
  const warningsFor = (nodeDataArray: ObjectData[], linkDataArray?: ObjectData[]): string[] =>
    readModel({ nodeDataArray, linkDataArray }).warnings;

  it('for a duplicate key', () => {
    expect(warningsFor([{ key: 'a' }, { key: 'a' }])).to.deep.equal([
      'nodeDataArray[1] had the duplicate key "a", and now has "a2".',
    ]);
  });

  it('for a missing end, with a hint at a key of the other type', () => {
    expect(warningsFor([{ key: 1 }], [{ from: 1, to: '1' }])).to.deep.equal([
      'linkDataArray[0] has "1" as its "to" end, but that node is missing. There is one with the number 1.',
    ]);
  });

  it('for a cycle of parents or of groups', () => {
    expect(
      warningsFor([
        { key: 1, parent: 2 },
        { key: 2, parent: 1 },
        { key: 3, parent: 1 },
      ]).join(),
    ).to.match(/^The node 1 is in a cycle[^.]*\.$/);
    expect(warningsFor([{ key: 1, group: 1, isGroup: true }]).join()).to.include('its own group');
  });

  it('only once for thousands of the same kind', () => {
    const warnings = warningsFor(Array.from({ length: 2001 }, () => ({ key: 1 })));
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('1995 more');
  });
});

describe('what is not a model is refused', () => {
  const refusals: [unknown, string][] = [
    ['', 'The text is empty.'],
    ['{"nodeDataArray":\r\n  [{},]}', 'line 2, column 7 there is "]" instead of a value. Remove the comma'],
    ['{nodeDataArray: []}', 'line 1, column 2 there is "nodeDataArray" instead of a name in double quotes'],
    ['<!doctype html>', 'looks like HTML'],
    [utf8('[{"text":"é"}]').slice(0, 11), 'ends early'],
    ['{"title":"Minutes"}', 'nodeDataArray is missing'],
    ['42', '42 is not an object'],
    ['{"nodeDataArray":{}}', 'nodeDataArray must be an array'],
    ['{"nodeDataArray":[],"linkDataArray":[{},7]}', 'linkDataArray[1] must be an object, not 7'],
    ['{"nodeDataArray":[],"nodeKeyProperty":3}', 'nodeKeyProperty must be'],
    [
      `[{"deep":${'['.repeat(600)}${']'.repeat(600)}}]`,
      'nodeDataArray[0] cannot be read. The data is nested more than 500',
    ],
  ];
  for (const [input, message] of refusals)
    it(message, () => expect(() => readModel(input as string)).to.throw(message));

  it('and leaves the model that was to be filled as it was', () => {
    const model = new GraphLinksModel([{ key: 1 }]);
    const before = model.toJson();
    expect(() => Model.fromJson('{"name":"new","nodeDataArray":[],"linkDataArray":3}', model)).to.throw(
      'linkDataArray',
    );
    expect(model.toJson()).to.equal(before);
  });
});

describe('loading and saving', () => {
  it('keeps the values that JSON lacks', () => {
    const values = [
      NaN,
      -Infinity,
      new Date(86_400_000),
      new Point(1, NaN),
      new Size(Infinity, 2),
      new Rect(1, 2, 3, 4),
    ];
    for (const value of [...values, new Margin(1, 2, 3, 4), new Spot(0.5, 1, 2, 3)])
      expect(reloaded(value)).to.deep.equal(value);
    for (const spot of [Spot.LeftRightSides, Spot.None, Spot.Default])
      expect(reloaded(spot).equals(spot)).to.equal(true);
    expect(Geometry.stringify(reloaded(Geometry.parse('F M0 0 L9 0 5 5z')))).to.equal(
      Geometry.stringify(Geometry.parse('F M0 0 L9 0 5 5z')),
    );
    const brush: Brush = reloaded(new Brush('Radial').addColorStop(0, 'red').addColorStop(0.5, 'blue'));
    expect([brush.type, brush.colorStops!.get(0.5)]).to.deep.equal([Brush.Radial, 'blue']);
  });

  it('writes a route as rounded numbers, and reads it as points', () => {
    const model = new GraphLinksModel([], [{ points: new List([new Point(1.26, 2), new Point(3, 4)]) }], {
      pointsDigits: 1,
    });
    expect(model.toJson()).to.include('{"points":[1.3,2,3,4]}');
    expect(Model.fromJson<GraphLinksModel>(model.toJson()).linkDataArray[0].points.first()).to.deep.equal(
      new Point(1.3, 2),
    );
  });

  it('keeps unknown fields, dangling links and objects that only look tagged', () => {
    const lookalikes = [{ class: 'Date', teacher: 'Ada' }, { class: 'go.Point', x: 'left' }, { class: 'go.Diagram' }];
    const saved = {
      class: 'GraphLinksModel',
      revision: { by: 'sync' },
      nodeDataArray: [{ key: 1, _id: 'f00', class: 'NaN', lookalikes }],
      linkDataArray: [{ from: 1, to: 'gone' }],
    };
    expect(JSON.parse(readModel(JSON.stringify(saved)).model.toJson())).to.deep.equal(saved);
  });

  it("leaves out functions, the program's private fields and stray ids", () => {
    const model = Model.fromJson('[{"key":1,"__gohashid":9}]');
    Object.assign(model.nodeDataArray[0], { _cache: 1, run() {}, nothing: undefined });
    expect(JSON.parse(model.toJson()).nodeDataArray).to.deep.equal([{ key: 1 }]);
  });

  it('lets a file set no member but the saved settings', () => {
    const members =
      '"skipsUndoManager":true,"undoManager":1,"toJson":1,"makeUniqueKeyFunction":"x","__proto__":{"name":"x"}';
    const model = Model.fromJson(`{${members},"nodeKeyProperty":"__proto__","nodeDataArray":[{}]}`);
    expect([model.skipsUndoManager, model.name, model.makeUniqueKeyFunction]).to.deep.equal([false, '', null]);
    expect(Object.getPrototypeOf(model.nodeDataArray[0])).to.equal(Object.prototype);
    expect(model.toJson()).to.include('{"__proto__":-1}');
  });

  it('names the data that refers to itself', () => {
    const data: ObjectData = {};
    data.self = data;
    expect(() => new Model([{}, data]).toJson()).to.throw(/nodeDataArray\[1\] cannot be saved.*refers to itself/);
  });
});
