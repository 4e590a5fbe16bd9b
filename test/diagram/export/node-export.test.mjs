import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createCanvas } from '@napi-rs/canvas';
import * as go from '../../../dist/core.js';

function sample(source = '') {
  const diagram = new go.Diagram({
    layout: new go.TreeLayout(),
    nodeTemplate: new go.Node('Auto').add(
      new go.Shape({ fill: 'red' }),
      new go.TextBlock({ margin: 10 }).bind('text'),
      new go.Picture(source, { width: 8, height: 8 }),
    ),
  });
  diagram.model = new go.TreeModel([
    { key: 1, text: 'Salt & <pepper>' },
    { key: 2, text: 'Leaf', parent: 1 },
  ]);
  return diagram;
}

test('lays a model out and writes it as SVG', () => {
  const diagram = sample();
  const xml = diagram.makeSvg({ elementFinished: (_, element) => element.setAttribute('class', 'seen') }).outerHTML;
  assert.match(xml, /^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  assert.match(xml, /class="seen">Salt &amp; &lt;pepper&gt;<\/text>/);
  assert.match(xml, /data-from-key="1" data-to-key="2"/);
  assert.ok(diagram.findNodeForKey(2).position.x > diagram.findNodeForKey(1).actualBounds.right);
});

test('paints a PNG', async () => {
  const diagram = sample();
  assert.match(diagram.makeImageData(), /^data:image\/png;base64,iVBOR/);
  const { data, width } = diagram.makeImageData({ returnType: 'ImageData' });
  assert.deepEqual([...data.slice(4 * (5 * width + 5), 4 * (5 * width + 6))], [255, 0, 0, 255]);
  const blob = await new Promise((callback) => diagram.makeImageData({ returnType: 'blob', callback }));
  assert.equal(blob.type, 'image/png');
});

test('links a picture without fetching it, and draws one that is in a data URL', async () => {
  assert.match(sample('photo.png').makeSvg().outerHTML, /<image href="photo.png"/);
  const context = createCanvas(4, 4).getContext('2d');
  context.fillStyle = 'lime';
  context.fillRect(0, 0, 4, 4);
  const diagram = sample(context.canvas.toDataURL());
  const options = { returnType: 'ImageData', callbackTimeout: 10_000 };
  const { data } = await new Promise((callback) => diagram.makeImageData({ ...options, callback }));
  assert.ok(new Uint32Array(data.buffer).includes(0xff00ff00));
});
