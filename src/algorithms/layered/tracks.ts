/** A stretch of an orthogonal edge that runs along the gap between two ranks. */
export interface Jog {
  readonly start: number;
  readonly end: number;
  /** Its place across the gap, from 0. {@link assignTracks} sets it. */
  track: number;
}

/**
 * Gives the jogs of one gap tracks, so that they neither run over each other nor cross without need. Jogs that fan out
 * from one point, or into one, share a track. It answers the number of tracks.
 */
export function assignTracks(jogs: readonly Jog[]): number {
  const fromHere = new Map<number, number>();
  for (const { start } of jogs) fromHere.set(start, (fromHere.get(start) ?? 0) + 1);
  const fans = new Map<string, { jogs: Jog[]; low: number; high: number; drift: number }>();
  for (const jog of jogs) {
    const key = fromHere.get(jog.start)! > 1 ? `from ${jog.start}` : `to ${jog.end}`;
    const fan = fans.get(key) ?? { jogs: [], low: Infinity, high: -Infinity, drift: 0 };
    fans.set(key, fan);
    fan.jogs.push(jog);
    fan.low = Math.min(fan.low, jog.start, jog.end);
    fan.high = Math.max(fan.high, jog.start, jog.end);
    fan.drift += jog.end - jog.start;
  }
  // Of two that go the same way, the one that starts further that way must turn first.
  const sorted = [...fans.values()].sort((a, b) => {
    const way = a.drift < 0 ? -1 : 1;
    return way === (b.drift < 0 ? -1 : 1) ? way * (b.jogs[0].start - a.jogs[0].start) : way;
  });
  const stops = Float64Array.from(new Set(sorted.flatMap(({ low, high }) => [low, high]))).sort();
  const stopAt = new Map(Array.from(stops, (at, i) => [at, i]));
  const used = new Int32Array(stops.length);
  let trackCount = 0;
  for (const fan of sorted) {
    const covered = used.subarray(stopAt.get(fan.low), stopAt.get(fan.high)! + 1);
    const track = covered.reduce((a, b) => Math.max(a, b));
    covered.fill(track + 1);
    for (const jog of fan.jogs) jog.track = track;
    trackCount = Math.max(trackCount, track + 1);
  }
  return trackCount;
}
