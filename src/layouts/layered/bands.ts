import { assignTracks, type Jog } from '../../algorithms/layered/tracks.js';
import type { Layering } from './layering.js';

/** The room that end segments and arrowheads get at either side of a gap, besides the `layerSpacing`. */
const END_ROOM = 10;
const LEAST_TRACK_SPACING = 4;
const MOST_TRACK_SPACING = 10;
/** A gap widens, up to a few times its spacing, so that no slanted link runs more than this far for each unit across. */
const FLATTEST_SLANT = 8;
const MOST_WIDENING = 4;

/** Where the ranks lie on the main axis, and where orthogonal links run in the gaps between them. */
export class Bands {
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** Where the foci of each rank's vertexes line up. */
  readonly lines: number[] = [];
  readonly #jogs = new Map<number, Jog>();
  readonly #tracks: { first: number; spacing: number }[] = [];

  /** `ahead` and `behind` are how far the vertexes of each rank reach from its line. */
  constructor(layering: Layering, behind: Float64Array, ahead: Float64Array, layerSpacing: number) {
    const { graph, position } = layering;
    const jogsAfter: Jog[][] = [];
    const longestSlant = new Float64Array(graph.rankCount);
    for (const { edge, upper, lower } of layering.chains) {
      for (let segment = upper.segment; edge.link && segment <= lower.segment; segment++) {
        const start =
          position[graph.from[segment]] + ((segment === upper.segment && upper.detour) || graph.fromPort[segment]);
        const end =
          position[graph.to[segment]] + ((segment === lower.segment && lower.detour) || graph.toPort[segment]);
        const rank = graph.rank[graph.from[segment]];
        const shift = Math.abs(start - end);
        if (!edge.link.isOrthogonal) longestSlant[rank] = Math.max(longestSlant[rank], shift);
        if (!edge.link.isOrthogonal || shift < 0.01) continue;
        const jog = { start, end, track: 0 };
        this.#jogs.set(segment, jog);
        (jogsAfter[rank] ??= []).push(jog);
      }
    }
    for (let rank = 0, main = 0; rank < graph.rankCount; rank++) {
      this.starts.push(main);
      this.lines.push((main += behind[rank]));
      this.ends.push((main += ahead[rank]));
      const between = jogsAfter[rank] ? assignTracks(jogsAfter[rank]) - 1 : 0;
      const spacing = Math.max(LEAST_TRACK_SPACING, Math.min(MOST_TRACK_SPACING, layerSpacing / (between || 1)));
      const forSlants = Math.min(longestSlant[rank] / FLATTEST_SLANT, MOST_WIDENING * layerSpacing);
      const gap = Math.max(forSlants, 2 * END_ROOM + Math.max(layerSpacing, between * spacing));
      this.#tracks.push({ first: main + (gap - between * spacing) / 2, spacing });
      main += gap;
    }
  }

  /** Where an orthogonal segment crosses over, in the gap after a rank. */
  trackOf(segment: number, rank: number): number {
    const { first, spacing } = this.#tracks[rank];
    return first + spacing * (this.#jogs.get(segment)?.track ?? 0);
  }
}
