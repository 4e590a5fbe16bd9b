import { NO_MARGIN, NO_POINT, NO_RECT, NO_SIZE } from '../geometry/constants.js';
import { Margin } from '../geometry/margin.js';
import type { Point } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import type { Size } from '../geometry/size.js';
import { Spot } from '../geometry/spot.js';
import type { MarginLike } from '../objects/graph-object.js';
import type { Adornment } from '../parts/adornment.js';
import { CollapsePolicy } from '../parts/enumerations.js';
import { Permissions } from '../parts/permissions.js';
import * as kinds from '../properties/kinds.js';
import { Affects, property } from '../properties/property.js';
import type { HTMLInfo } from '../tools/html-info.js';
import type { InputEvent } from '../tools/input-event.js';
import type { Diagram } from './diagram.js';
import { AutoScale, CycleMode, ScrollMode } from './enumerations.js';

/** Handles an input event on a diagram's background. */
export type BackgroundHandler = (event: InputEvent) => void;

const scaleOrNone = kinds.numberWhere('a number above zero, or NaN', (value) => !(value <= 0));

/** The plain settings of a Diagram. Here, `Affects.Size` stands for the document's bounds and the viewport. */
export abstract class DiagramSettings extends Permissions {
  /** @deprecated Use {@link AutoScale.None}. */
  static readonly None = AutoScale.None;
  /** @deprecated Use {@link AutoScale.Uniform}. */
  static readonly Uniform = AutoScale.Uniform;
  /** @deprecated Use {@link AutoScale.UniformToFill}. */
  static readonly UniformToFill = AutoScale.UniformToFill;
  /** @deprecated Use {@link CycleMode.All}. */
  static readonly CycleAll = CycleMode.All;
  /** @deprecated Use {@link CycleMode.NotDirected}. */
  static readonly CycleNotDirected = CycleMode.NotDirected;
  /** @deprecated Use {@link CycleMode.NotUndirected}. */
  static readonly CycleNotUndirected = CycleMode.NotUndirected;
  /** @deprecated Use {@link CycleMode.DestinationTree}. */
  static readonly CycleDestinationTree = CycleMode.DestinationTree;
  /** @deprecated Use {@link CycleMode.SourceTree}. */
  static readonly CycleSourceTree = CycleMode.SourceTree;
  /** @deprecated Use {@link ScrollMode.Document}. */
  static readonly DocumentScroll = ScrollMode.Document;
  /** @deprecated Use {@link ScrollMode.Infinite}. */
  static readonly InfiniteScroll = ScrollMode.Infinite;

  /** Whether it responds to the user at all. */
  @property(kinds.boolean, true) declare isEnabled: boolean;
  /** Whether the user may only scroll, zoom and select. */
  @property(kinds.boolean, false, Affects.Adornments) declare isReadOnly: boolean;
  /** Whether the user may add parts. */
  @property(kinds.boolean, true) declare allowInsert: boolean;
  /** Whether the user may cut, copy and paste. */
  @property(kinds.boolean, true) declare allowClipboard: boolean;
  /** Whether the user may undo and redo. */
  @property(kinds.boolean, true) declare allowUndo: boolean;
  /** Whether the user may drag parts to another diagram. */
  @property(kinds.boolean, false) declare allowDragOut: boolean;
  /** Whether the user may drop parts from another diagram. */
  @property(kinds.boolean, true) declare allowDrop: boolean;
  /** Whether the user may zoom. */
  @property(kinds.boolean, true) declare allowZoom: boolean;
  /** Whether the user may scroll sideways. */
  @property(kinds.boolean, true, Affects.Size) declare allowHorizontalScroll: boolean;
  /** Whether the user may scroll up and down. */
  @property(kinds.boolean, true, Affects.Size) declare allowVerticalScroll: boolean;
  /** How many parts can be selected at once. */
  @property(kinds.nonNegative, 9999999) declare maxSelectionCount: number;
  /** Which links the user may draw, by the cycles that they would close. */
  @property(kinds.enumeration(CycleMode), CycleMode.All) declare validCycle: CycleMode;
  /** Whether tree links lead from parents to children. */
  @property(kinds.boolean, true) declare isTreePathToChildren: boolean;
  /** Which of a node's parents must be collapsed to hide it. */
  @property(kinds.enumeration(CollapsePolicy), CollapsePolicy.TreeParent) declare treeCollapsePolicy: CollapsePolicy;
  /** While true, invalid layouts wait. */
  @property(kinds.boolean, false, Affects.Size) declare delaysLayout: boolean;

  /** What draws it: a canvas, which is the default, or SVG elements. */
  @property(kinds.oneOf('default', 'canvas', 'svg'), 'default') declare renderer: 'default' | 'canvas' | 'svg';
  /** From 0, transparent, to 1. */
  @property(kinds.fraction, 1, Affects.Paint) declare opacity: number;
  /** The CSS cursor where no object has another. */
  @property(kinds.string, 'auto') declare defaultCursor: string;
  /** Whether the page may scroll to it when it takes the focus. */
  @property(kinds.boolean, false) declare scrollsPageOnFocus: boolean;

  /** The space around the parts that the document's bounds include. */
  @property(kinds.margin, new Margin(5).freeze(), Affects.Size) declare padding: MarginLike;
  /** If real, this with the padding is the document's bounds, wherever the parts are. */
  @property(kinds.rect, NO_RECT, Affects.Size) declare fixedBounds: Rect;
  /** If real, the size of the viewport in pixels, in place of that of the div. */
  @property(kinds.size, NO_SIZE, Affects.Size) declare viewSize: Size;
  /** Whether the scale always follows the document's size. */
  @property(kinds.enumeration(AutoScale), AutoScale.None, Affects.Size) declare autoScale: AutoScale;
  /** Where a document that is smaller than the viewport always is. */
  @property(kinds.spot, Spot.Default, Affects.Size) declare contentAlignment: Spot;
  /** How the scale follows the size of a newly loaded document. */
  @property(kinds.enumeration(AutoScale), AutoScale.None) declare initialAutoScale: AutoScale;
  /** Where a newly loaded document that is smaller than the viewport goes. The default is the middle. */
  @property(kinds.spot, Spot.Default) declare initialContentAlignment: Spot;
  /** The spot of a newly loaded document that goes at the {@link initialViewportSpot}. */
  @property(kinds.spot, Spot.None) declare initialDocumentSpot: Spot;
  /** The spot of the viewport at which the {@link initialDocumentSpot} goes. */
  @property(kinds.spot, Spot.None) declare initialViewportSpot: Spot;
  /** The position for a newly loaded document. */
  @property(kinds.point, NO_POINT) declare initialPosition: Point;
  /** The scale for a newly loaded document. */
  @property(scaleOrNone, NaN) declare initialScale: number;
  /** The scale that resetting the zoom gives, and the greatest that fitting does. */
  @property(kinds.positive, 1, Affects.Size) declare defaultScale: number;
  /** The least scale. */
  @property(kinds.positive, 0.0001, Affects.Size) declare minScale: number;
  /** The greatest scale. */
  @property(kinds.positive, 100, Affects.Size) declare maxScale: number;
  /** The point of the viewport that stays put when the scale changes. */
  @property(kinds.point, NO_POINT) declare zoomPoint: Point;
  /** Gives the position to use for one that is wanted. */
  @property(kinds.callback, null, Affects.Size) declare positionComputation:
    ((diagram: Diagram, position: Point) => Point) | null;
  /** Gives the scale to use for one that is wanted. */
  @property(kinds.callback, null, Affects.Size) declare scaleComputation:
    ((diagram: Diagram, scale: number) => number) | null;

  /** Whether scrolling stops at the document's bounds. */
  @property(kinds.enumeration(ScrollMode), ScrollMode.Document, Affects.Size) declare scrollMode: ScrollMode;
  /** How far beyond the document's bounds it scrolls. */
  @property(kinds.margin, NO_MARGIN, Affects.Size) declare scrollMargin: MarginLike;
  /** Whether it shows a bar for scrolling sideways, when there is more to see. */
  @property(kinds.boolean, true, Affects.Size) declare hasHorizontalScrollbar: boolean;
  /** Whether it shows a bar for scrolling up and down, when there is more to see. */
  @property(kinds.boolean, true, Affects.Size) declare hasVerticalScrollbar: boolean;
  /** The pixels of one step sideways. */
  @property(kinds.positive, 16) declare scrollHorizontalLineChange: number;
  /** The pixels of one step up or down. */
  @property(kinds.positive, 16) declare scrollVerticalLineChange: number;
  /** The border of the viewport, in pixels, in which a drag scrolls it. */
  @property(kinds.margin, new Margin(16).freeze()) declare autoScrollRegion: MarginLike;
  /** The milliseconds that a drag stays in that border before scrolling starts. */
  @property(kinds.nonNegative, 250) declare autoScrollInterval: number;

  /** Called on a click in the background. */
  @property(kinds.callback, null) declare click: BackgroundHandler | null;
  /** Called on a double click in the background. */
  @property(kinds.callback, null) declare doubleClick: BackgroundHandler | null;
  /** Called on a context click in the background. */
  @property(kinds.callback, null) declare contextClick: BackgroundHandler | null;
  /** Called when the pointer enters the diagram. */
  @property(kinds.callback, null) declare mouseEnter: BackgroundHandler | null;
  /** Called when the pointer leaves the diagram. */
  @property(kinds.callback, null) declare mouseLeave: BackgroundHandler | null;
  /** Called as the pointer moves over the background. */
  @property(kinds.callback, null) declare mouseOver: BackgroundHandler | null;
  /** Called when the pointer rests on the background. */
  @property(kinds.callback, null) declare mouseHover: BackgroundHandler | null;
  /** Called when the pointer rests on the background with a button down. */
  @property(kinds.callback, null) declare mouseHold: BackgroundHandler | null;
  /** Called as parts are dragged over the background. */
  @property(kinds.callback, null) declare mouseDragOver: BackgroundHandler | null;
  /** Called, within the drag's transaction, when parts are dropped on the background. */
  @property(kinds.callback, null) declare mouseDrop: BackgroundHandler | null;
  /** Whether {@link mouseDragOver} and {@link mouseDrop} also serve top-level parts that have no handler. */
  @property(kinds.boolean, false) declare handlesDragDropForTopLevelParts: boolean;
  /** Shown when the pointer rests on the background. */
  @property(kinds.object, null) declare toolTip: Adornment | HTMLInfo | null;
  /** Shown on a context click in the background. */
  @property(kinds.object, null) declare contextMenu: Adornment | HTMLInfo | null;
}
