import { normalAngle } from '../../geometry/angles.js';
import { Size } from '../../geometry/size.js';
import { Spot } from '../../geometry/spot.js';
import * as kinds from '../../properties/kinds.js';
import { Affects, checked, described, property } from '../../properties/property.js';
import { Layout } from '../layout.js';
import { LayoutVertex } from '../network/layout-vertex.js';
import {
  TreeAlignment,
  TreeArrangement,
  TreeCompaction,
  TreeLayerStyle,
  TreePath,
  TreeSorting,
  TreeStyle,
} from './enumerations.js';
import { TreeNetwork } from './tree-network.js';
import { type TreeComparer, TreeVertex } from './tree-vertex.js';

const rightAngle = kinds.numberWhere('0, 90, 180 or 270', (angle) => angle % 90 === 0);

/** The settings that a layout keeps in its two default vertexes, each with its check and its default. */
const INHERITED: Record<string, [kinds.Kind<unknown>, unknown]> = {
  sorting: [kinds.enumeration(TreeSorting), TreeSorting.Forwards],
  comparer: [kinds.callback, LayoutVertex.standardComparer],
  angle: [rightAngle, 0],
  alignment: [kinds.enumeration(TreeAlignment), TreeAlignment.CenterChildren],
  nodeIndent: [kinds.finite, 0],
  nodeIndentPastParent: [kinds.finite, 0],
  nodeSpacing: [kinds.finite, 20],
  layerSpacing: [kinds.finite, 50],
  layerSpacingParentOverlap: [kinds.finite, 0],
  compaction: [kinds.enumeration(TreeCompaction), TreeCompaction.Block],
  breadthLimit: [kinds.nonNegative, 0],
  rowSpacing: [kinds.finite, 25],
  rowIndent: [kinds.finite, 10],
  commentSpacing: [kinds.finite, 10],
  commentMargin: [kinds.finite, 20],
  setsPortSpot: [kinds.boolean, true],
  portSpot: [kinds.spot, Spot.Default],
  setsChildPortSpot: [kinds.boolean, true],
  childPortSpot: [kinds.spot, Spot.Default],
};

/** Declares a setting that lives in `rootDefaults` or, if its name starts with "alternate", in `alternateDefaults`. */
function inherited(prototype: TreeSettings, name: string): void {
  const field = name.replace(/^alternate(.)/, (_, initial: string) => initial.toLowerCase());
  const holderOf = (layout: TreeSettings): Record<string, unknown> =>
    (field === name ? layout.rootDefaults : layout.alternateDefaults) as never;
  const [kind, initial] = INHERITED[field];
  described(kind, initial)(prototype, name);
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: TreeSettings) {
      return holderOf(this)[field];
    },
    set(this: TreeSettings, given: unknown) {
      const accepted = given === undefined ? initial : (checked(this, name, kind, given) ?? initial);
      const value = kind === rightAngle ? normalAngle(accepted as number) : accepted;
      const old = holderOf(this)[field];
      if (value === old || kind.equals?.(old, value)) return;
      holderOf(this)[field] = value;
      this.invalidateLayout();
    },
  });
}

/** The settings of a TreeLayout. Each `alternate…` one is for the vertexes that `treeStyle` picks. */
export abstract class TreeSettings extends Layout {
  /** Holds the settings that roots take, and that their descendants inherit. */
  rootDefaults = new TreeVertex(new TreeNetwork(this));
  /** Holds the alternate settings. */
  alternateDefaults = new TreeVertex(this.rootDefaults.network);

  /** Which way links run. */
  @property(kinds.enumeration(TreePath), TreePath.Default, Affects.Layout) declare path: TreePath;
  /** Which vertexes take the alternate settings. */
  @property(kinds.enumeration(TreeStyle), TreeStyle.Layered, Affects.Layout) declare treeStyle: TreeStyle;
  /** Which nodes count as equally deep, so that their children line up. */
  @property(kinds.enumeration(TreeLayerStyle), TreeLayerStyle.Individual, Affects.Layout)
  declare layerStyle: TreeLayerStyle;
  /** Where separate trees go. */
  @property(kinds.enumeration(TreeArrangement), TreeArrangement.Vertical, Affects.Layout)
  declare arrangement: TreeArrangement;
  /** The room between separate trees. */
  @property(kinds.size, new Size(10, 10).freeze(), Affects.Layout) declare arrangementSpacing: Size;
  /** Whether nodes of the category "Comment" are placed beside the nodes that they are linked to. */
  @property(kinds.boolean, true, Affects.Layout) declare comments: boolean;

  /** The order of the children. */
  @inherited declare sorting: TreeSorting;
  /** Compares children for sorting. By default, it goes by their nodes' `text`. */
  @inherited declare comparer: TreeComparer;
  /** Which way the children are: 0 right, 90 down, 180 left or 270 up. */
  @inherited declare angle: number;
  /** Where a parent stands among its children. */
  @inherited declare alignment: TreeAlignment;
  /** The room before the first child with Start alignment, or after the last with End. */
  @inherited declare nodeIndent: number;
  /** The fraction of the parent's breadth that is added to that room. */
  @inherited declare nodeIndentPastParent: number;
  /** The room between siblings. */
  @inherited declare nodeSpacing: number;
  /** The room between a parent and its children. */
  @inherited declare layerSpacing: number;
  /** The fraction of the parent's depth that is taken off that room. */
  @inherited declare layerSpacingParentOverlap: number;
  /** How closely the children's subtrees are put together. */
  @inherited declare compaction: TreeCompaction;
  /** The breadth beyond which the children go on in another row. Zero is no limit. */
  @inherited declare breadthLimit: number;
  /** The room between rows of children, and between children along a bus. */
  @inherited declare rowSpacing: number;
  /** The room beside rows for the links to later ones, with Start or End alignment. */
  @inherited declare rowIndent: number;
  /** The room between comments. */
  @inherited declare commentSpacing: number;
  /** The room between a node and its comments. */
  @inherited declare commentMargin: number;
  /** Whether links are given a spot at the parent's end. */
  @inherited declare setsPortSpot: boolean;
  /** That spot. By default, it faces the children. */
  @inherited declare portSpot: Spot;
  /** Whether links are given a spot at the child's end. */
  @inherited declare setsChildPortSpot: boolean;
  /** That spot. By default, it faces the parent. */
  @inherited declare childPortSpot: Spot;

  @inherited declare alternateSorting: TreeSorting;
  @inherited declare alternateComparer: TreeComparer;
  @inherited declare alternateAngle: number;
  @inherited declare alternateAlignment: TreeAlignment;
  @inherited declare alternateNodeIndent: number;
  @inherited declare alternateNodeIndentPastParent: number;
  @inherited declare alternateNodeSpacing: number;
  @inherited declare alternateLayerSpacing: number;
  @inherited declare alternateLayerSpacingParentOverlap: number;
  @inherited declare alternateCompaction: TreeCompaction;
  @inherited declare alternateBreadthLimit: number;
  @inherited declare alternateRowSpacing: number;
  @inherited declare alternateRowIndent: number;
  @inherited declare alternateCommentSpacing: number;
  @inherited declare alternateCommentMargin: number;
  @inherited declare alternateSetsPortSpot: boolean;
  @inherited declare alternatePortSpot: Spot;
  @inherited declare alternateSetsChildPortSpot: boolean;
  @inherited declare alternateChildPortSpot: Spot;

  protected override cloneProtected(copy: this): void {
    super.cloneProtected(copy);
    copy.rootDefaults.copyInheritedPropertiesFrom(this.rootDefaults);
    copy.alternateDefaults.copyInheritedPropertiesFrom(this.alternateDefaults);
  }

  /** @deprecated Use `TreePath.Default`. */
  static readonly PathDefault = TreePath.Default;
  /** @deprecated Use `TreePath.Destination`. */
  static readonly PathDestination = TreePath.Destination;
  /** @deprecated Use `TreePath.Source`. */
  static readonly PathSource = TreePath.Source;
  /** @deprecated Use `TreeSorting.Forwards`. */
  static readonly SortingForwards = TreeSorting.Forwards;
  /** @deprecated Use `TreeSorting.Reverse`. */
  static readonly SortingReverse = TreeSorting.Reverse;
  /** @deprecated Use `TreeSorting.Ascending`. */
  static readonly SortingAscending = TreeSorting.Ascending;
  /** @deprecated Use `TreeSorting.Descending`. */
  static readonly SortingDescending = TreeSorting.Descending;
  /** @deprecated Use `TreeAlignment.CenterSubtrees`. */
  static readonly AlignmentCenterSubtrees = TreeAlignment.CenterSubtrees;
  /** @deprecated Use `TreeAlignment.CenterChildren`. */
  static readonly AlignmentCenterChildren = TreeAlignment.CenterChildren;
  /** @deprecated Use `TreeAlignment.Start`. */
  static readonly AlignmentStart = TreeAlignment.Start;
  /** @deprecated Use `TreeAlignment.End`. */
  static readonly AlignmentEnd = TreeAlignment.End;
  /** @deprecated Use `TreeAlignment.Bus`. */
  static readonly AlignmentBus = TreeAlignment.Bus;
  /** @deprecated Use `TreeAlignment.BusBranching`. */
  static readonly AlignmentBusBranching = TreeAlignment.BusBranching;
  /** @deprecated Use `TreeAlignment.TopLeftBus`. */
  static readonly AlignmentTopLeftBus = TreeAlignment.TopLeftBus;
  /** @deprecated Use `TreeAlignment.BottomRightBus`. */
  static readonly AlignmentBottomRightBus = TreeAlignment.BottomRightBus;
  /** @deprecated Use `TreeCompaction.None`. */
  static readonly CompactionNone = TreeCompaction.None;
  /** @deprecated Use `TreeCompaction.Block`. */
  static readonly CompactionBlock = TreeCompaction.Block;
  /** @deprecated Use `TreeStyle.Layered`. */
  static readonly StyleLayered = TreeStyle.Layered;
  /** @deprecated Use `TreeStyle.LastParents`. */
  static readonly StyleLastParents = TreeStyle.LastParents;
  /** @deprecated Use `TreeStyle.Alternating`. */
  static readonly StyleAlternating = TreeStyle.Alternating;
  /** @deprecated Use `TreeStyle.RootOnly`. */
  static readonly StyleRootOnly = TreeStyle.RootOnly;
  /** @deprecated Use `TreeArrangement.Vertical`. */
  static readonly ArrangementVertical = TreeArrangement.Vertical;
  /** @deprecated Use `TreeArrangement.Horizontal`. */
  static readonly ArrangementHorizontal = TreeArrangement.Horizontal;
  /** @deprecated Use `TreeArrangement.FixedRoots`. */
  static readonly ArrangementFixedRoots = TreeArrangement.FixedRoots;
  /** @deprecated Use `TreeLayerStyle.Individual`. */
  static readonly LayerIndividual = TreeLayerStyle.Individual;
  /** @deprecated Use `TreeLayerStyle.Siblings`. */
  static readonly LayerSiblings = TreeLayerStyle.Siblings;
  /** @deprecated Use `TreeLayerStyle.Uniform`. */
  static readonly LayerUniform = TreeLayerStyle.Uniform;
}
