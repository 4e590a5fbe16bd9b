import { LayeredDigraphLayout } from '../../layouts/layered/layered-digraph-layout.js';
import { Layout, type LayoutSubject, placesOnlyUnplaced } from '../../layouts/layout.js';
import { isLink } from '../../objects/roles.js';

/** Beyond this many parts, nodes that have no place are simply put in rows, which takes no time. */
const MOST_ARRANGED = 1000;

/**
 * The layout of an element that names none. It moves nothing that has a place. A linked graph in which nothing has
 * one is arranged once, in layers, so that its links can be read.
 */
export class FirstArrangement extends Layout {
  /** @internal */
  override get [placesOnlyUnplaced](): boolean {
    return true;
  }

  override doLayout(subject: LayoutSubject): void {
    const count =
      this.group?.memberParts.count ?? (this.diagram ? this.diagram.nodes.count + this.diagram.links.count : 0);
    const parts = count <= MOST_ARRANGED ? this.collectParts(subject).toArray() : [];
    const nodes = parts.filter((part) => !isLink(part));
    const isUnplaced = nodes.every(
      (node) => node.data?.loc === undefined && (node.hasPlaceholder() || !node.location.isReal()),
    );
    const isFirst = nodes.some((node) => !node.hasPlaceholder()) && isUnplaced;
    if (!isFirst || nodes.length === parts.length) return super.doLayout(subject);
    const layered = new LayeredDigraphLayout({
      layerSpacing: 36,
      columnSpacing: 24,
      setsPortSpots: false,
      isRouting: false,
    });
    layered.diagram = this.diagram;
    layered.group = this.group;
    layered.doLayout(subject);
  }
}
