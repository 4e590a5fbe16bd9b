/**
 * Chooses a parent for each vertex of any directed graph, or -1 for a root. Edges that close cycles, and those into
 * `roots`, are passed over. A vertex with several parents goes under the deepest, so its other edges point onwards too.
 */
export function chooseParents(targets: readonly (readonly number[])[], roots: readonly number[]): Int32Array {
  const count = targets.length;
  const hasSource = new Uint8Array(count);
  const isRoot = new Uint8Array(count);
  for (let vertex = 0; vertex < count; vertex++)
    for (let i = 0; i < targets[vertex].length; i++) hasSource[targets[vertex][i]] = 1;
  for (const root of roots) isRoot[root] = 1;

  const finished: number[] = [];
  const rank = new Int32Array(count);
  /** For each vertex, one more than the number of edges followed from it, or 0 before it is reached. */
  const progress = new Int32Array(count);
  const search = (start: number): void => {
    if (progress[start] > 0) return;
    progress[start] = 1;
    for (const path = [start]; path.length > 0;) {
      const vertex = path[path.length - 1];
      if (progress[vertex] > targets[vertex].length) {
        rank[vertex] = finished.push(path.pop()!);
        continue;
      }
      const target = targets[vertex][progress[vertex]++ - 1];
      if (progress[target] > 0 || isRoot[target]) continue;
      progress[target] = 1;
      path.push(target);
    }
  };
  roots.forEach(search);
  for (let vertex = 0; vertex < count; vertex++) if (!hasSource[vertex]) search(vertex);
  for (let vertex = 0; vertex < count; vertex++) search(vertex);

  const parents = new Int32Array(count).fill(-1);
  const levels = new Int32Array(count);
  while (finished.length > 0) {
    const vertex = finished.pop()!;
    for (let i = 0; i < targets[vertex].length; i++) {
      const target = targets[vertex][i];
      if (isRoot[target] || rank[target] >= rank[vertex] || levels[target] > levels[vertex] + 1) continue;
      levels[target] = levels[vertex] + 1;
      parents[target] = vertex;
    }
  }
  return parents;
}
