import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { Consumer, itDrawsInEveryWay, ROOT, run } from './consumer.mjs';

const tool = (name) => join(ROOT, 'node_modules/.bin', name);
const kilobytesOf = (text) => gzipSync(text, { level: 9 }).length / 1000;

describe('the tarball', () => {
  const consumer = new Consumer();
  const installed = join(consumer.folder, 'node_modules/graph-objects');
  const tags = readdirSync(join(ROOT, 'src/elements')).filter((name) => name.endsWith('.ts'));
  const tagEntries = tags.map((name) => `elements/${name.replace(/ts$/, 'js')}`);
  const inNode = (source, ...flags) =>
    run(consumer.folder, process.execPath, ...flags, '--input-type=module', '-e', source);
  let tarball;

  before(() => {
    run(ROOT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', consumer.scratch);
    tarball = join(
      consumer.scratch,
      readdirSync(consumer.scratch).find((name) => name.endsWith('.tgz')),
    );
    consumer.install(tarball, `gojs@file:${tarball}`, 'react@19', '@types/react@19');
  });

  describe('in a browser', () => itDrawsInEveryWay(consumer));

  for (const entry of ['', '/core', '/react', '/dist/go.mjs', ...tagEntries.map((name) => `/${name}`)]) {
    it(`lets plain Node import graph-objects${entry}`, () => {
      assert.ok(Number(inNode(`console.log(Object.keys(await import('graph-objects${entry}')).length)`)) > 0);
    });
  }

  it('lays out a diagram in plain Node, in both builds', () => {
    const source = `
      import { Diagram, TreeLayout, TreeModel } from 'graph-objects/core';
      const diagram = new Diagram({ layout: new TreeLayout(), model: new TreeModel([{ key: 1 }, { key: 2, parent: 1 }]) });
      diagram.maybeUpdate();
      console.log(diagram.findNodeForKey(2).position.x > diagram.findNodeForKey(1).actualBounds.right);`;
    assert.equal(inNode(source).trim(), 'true');
    assert.equal(inNode(source, '--conditions=development').trim(), 'true');
  });

  it('keeps everything under a ceiling of 280 kB, gzipped', () => {
    const size = kilobytesOf(readFileSync(join(installed, 'dist/go.js')));
    assert.ok(size <= 280, `dist/go.js is ${size} kB`);
  });

  it('gives an app the models alone in under 25 kB, gzipped', async () => {
    const size = kilobytesOf(
      await consumer.bundle(`export { GraphLinksModel, Model, TreeModel } from 'graph-objects/core';`),
    );
    assert.ok(size < 25, `the models are ${size} kB`);
  });

  it('saves brushes and geometries unchanged from a bundle that has only the models', async () => {
    const values = {
      fill: { class: 'go.Brush', type: 'Solid', color: 'red' },
      path: { class: 'go.Geometry', type: 'Path', path: 'M0 0 L9 9' },
    };
    const source = `import { Model } from 'graph-objects/core';
      console.log(Model.fromJson(${JSON.stringify({ class: 'Model', nodeDataArray: [{ key: 1, ...values }] })}).toJson());`;
    consumer.write('models.js', await consumer.bundle(source));
    assert.deepEqual(JSON.parse(inNode(`import './models.js'`)).nodeDataArray, [{ key: 1, ...values }]);
  });

  it('keeps Lit and the tags out of the core', async () => {
    assert.doesNotMatch(await consumer.bundle(`export * from 'graph-objects/core';`), /customElements|litHtmlVersions/);
  });

  it('has sound typings that accept ordinary programs, also under the name gojs', () => {
    const options = ['--noEmit', '--strict', '--target', 'es2022', '--module', 'nodenext'];
    assert.equal(run(consumer.folder, tool('tsc'), ...options, 'program.ts', 'elements.ts'), '');
  });

  it('passes publint', () => {
    assert.doesNotMatch(run(ROOT, tool('publint'), 'run', tarball, '--strict'), /Errors|Warnings/);
  });

  it('passes the check of how its types resolve', () => {
    const entries = ['.', 'core', 'react', 'elements/diagram.js'];
    const report = run(
      ROOT,
      tool('attw'),
      tarball,
      '--profile',
      'esm-only',
      '--no-definitely-typed',
      '--entrypoints',
      ...entries,
    );
    assert.match(report, /graph-objects\/core/);
  });
});
