import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { layeredKit as kit } from '../../src/algorithms/layered/kit.js';
import { assignTracks } from '../../src/algorithms/layered/tracks.js';

const check = (arbitrary, test) => fc.assert(fc.property(arbitrary, test), { seed: 6, numRuns: 150 });

const graphOf = (count, pairs) => ({
  count,
  from: Int32Array.from(pairs, ([from]) => from),
  to: Int32Array.from(pairs, ([, to]) => to),
  leastLength: new Int32Array(pairs.length).fill(1),
});

const pairsOf = (count, maxLength) =>
  fc
    .array(fc.tuple(fc.nat(count - 1), fc.nat(count - 1)), { maxLength, size: 'max' })
    .map((all) => all.filter(([a, b]) => a !== b));
const acyclic = (count, most) =>
  pairsOf(count, most).map((all) =>
    graphOf(
      count,
      all.map((pair) => pair.toSorted((a, b) => a - b)),
    ),
  );
const lengthsOf = ({ from, to }, rank) => [...from].map((source, edge) => rank[to[edge]] - rank[source]);
const sum = (values) => values.reduce((a, b) => a + b, 0);

/** Ranks a graph, cuts its long edges, and gives it ports and sizes. */
function proper(graph) {
  const rank = [...kit.rankBySimplex(kit, graph)];
  const pairs = [];
  graph.from.forEach((source, edge) => {
    for (let vertex = source; vertex !== graph.to[edge]; vertex = pairs.at(-1)[1]) {
      pairs.push([vertex, rank[vertex] + 1 < rank[graph.to[edge]] ? rank.push(rank[vertex] + 1) - 1 : graph.to[edge]]);
    }
  });
  const ports = (end) => Float64Array.from(pairs, (pair, edge) => (pair[end] < graph.count ? ((edge % 3) - 1) * 4 : 0));
  const room = Float64Array.from(rank, (_, vertex) => (vertex < graph.count ? 5 + ((vertex * 7) % 30) : 0));
  const result = {
    ...graphOf(rank.length, pairs),
    ...{ realCount: graph.count, rank: Int32Array.from(rank), rankCount: Math.max(...rank) + 1 },
    ...{
      fromPort: ports(0),
      toPort: ports(1),
      before: room,
      after: room.map((each) => each * 2),
      gap: 10,
      lane: null,
      effort: 2,
    },
  };
  return { ...result, index: kit.initialOrder(kit, { ...result, isUpward: false }) };
}

function countPairwise({ from, to, rank, fromPort, toPort }, index) {
  const apart = (ends, ports, e, f) => index[ends[e]] - index[ends[f]] || ports[e] - ports[f];
  const edges = [...from.keys()];
  const cross = (e, f) => rank[from[e]] === rank[from[f]] && apart(from, fromPort, e, f) * apart(to, toPort, e, f) < 0;
  return sum(edges.map((e) => edges.filter((f) => f < e && cross(e, f)).length));
}

function expectSeparated({ rank, index, before, after, gap }, position) {
  rank.forEach((level, vertex) => {
    const next = rank.findIndex((other, each) => other === level && index[each] === index[vertex] + 1);
    if (next >= 0)
      expect(position[next] - before[next] - position[vertex] - after[vertex]).to.be.at.least(gap / 2 - 1e-6);
  });
}

describe('the layered algorithms', () => {
  for (const method of ['findBackEdges', 'findGreedyBackEdges']) {
    it(`${method} leaves no cycle, and turns nothing in a graph that has none`, () => {
      check(pairsOf(12, 40), (pairs) => {
        const { isBack } = kit[method](kit, graphOf(12, pairs));
        const turned = graphOf(
          12,
          pairs.map((pair, edge) => (isBack[edge] ? pair.toReversed() : pair)),
        );
        expect(lengthsOf(turned, kit.rankByLongestPath(kit, turned)).every((length) => length >= 1)).to.equal(true);
        expect(sum([...kit[method](kit, turned).isBack])).to.equal(0);
      });
    });
  }

  it('network simplex finds the least total length, as trying all rankings does', () => {
    check(acyclic(5, 9), (graph) => {
      let least = Infinity;
      for (let code = 0; code < 5 ** 5; code++) {
        const lengths = lengthsOf(
          graph,
          [0, 1, 2, 3, 4].map((digit) => Math.floor(code / 5 ** digit) % 5),
        );
        if (lengths.every((length) => length >= 1)) least = Math.min(least, sum(lengths));
      }
      expect(sum(lengthsOf(graph, kit.rankBySimplex(kit, graph)))).to.equal(least);
    });
  });

  it('network simplex gives the same total on a graph and on its reverse, with every edge descending', () => {
    check(acyclic(60, 120), (graph) => {
      const reverse = { ...graph, from: graph.to, to: graph.from };
      const lengths = lengthsOf(graph, kit.rankBySimplex(kit, graph));
      expect(lengths.every((length) => length >= 1)).to.equal(true);
      expect(sum(lengthsOf(reverse, kit.rankBySimplex(kit, reverse)))).to.equal(sum(lengths));
    });
  });

  it('counts crossings as comparing all pairs does, and never adds to them', () => {
    check(acyclic(14, 30).map(proper), (graph) => {
      const before = countPairwise(graph, graph.index);
      expect(kit.crossingCounter(kit, graph)(graph.index)).to.equal(before);
      const { index } = kit.reduceCrossings(kit, graph);
      expect(new Set([...index].map((at, vertex) => `${graph.rank[vertex]} ${at}`)).size).to.equal(graph.count);
      expect(countPairwise(graph, index)).to.be.at.most(before);
    });
  });

  it('keeps neighbours apart with every alignment and every way of packing', () => {
    check(fc.tuple(acyclic(14, 30).map(proper), fc.integer({ min: 1, max: 15 })), ([graph, bits]) => {
      expectSeparated(graph, kit.alignBlocks(kit, { ...graph, alignments: bits }));
      expectSeparated(
        graph,
        kit.packColumns(kit, { ...graph, centers: bits & 1, straightens: bits & 2, expands: bits & 4 }),
      );
    });
  });

  it('gives a fan one track, and lets the jog that starts further on turn first', () => {
    const jogs = [
      [0, 100],
      [0, -50],
      [50, 150],
      [500, 600],
    ].map(([start, end]) => ({ start, end, track: -1 }));
    expect(assignTracks(jogs)).to.equal(2);
    expect(jogs.map(({ track }) => track)).to.eql([1, 1, 0, 0]);
  });
});
