import type { Layout } from '../layouts/layout.js';
import type { ObjectOwner } from '../objects/object-owner.js';
import type { Area } from '../surface/surface.js';
import type { Layer } from './layer.js';
import type { Link } from './link/link.js';
import type { Part } from './part.js';

/** The work that a part waits for. The diagram keeps a queue for each, and empties them in its update cycle. */
export enum Stale {
  /** Whether a collapsed tree hides the node. */
  Folding = 1,
  /** Whether it is shown. */
  Visibility = 2,
  /** Its size. Use `invalidateSize`, which also serves parts that are in no diagram. */
  Size = 4,
  /** The link's route. The routing phase gets these links. */
  Route = 8,
  /** Its adornments. */
  Adornments = 16,
  /** Its entry in the spatial index. Both the old and the new area are painted again. */
  Bounds = 32,
}

/** The properties by which parts refer to each other, which a model holds as keys. */
export type Relationship = 'containingGroup' | 'labeledLink' | 'fromNode' | 'toNode' | 'fromPortId' | 'toPortId';

/** What parts need of the diagram that they are in. A part's `[owner]` is one. */
export interface PartHost extends ObjectOwner {
  /** True during an undo, a redo or a rollback, and in the update that follows it. */
  readonly isReplaying: boolean;
  /** Whether a tool is in the middle of its transaction. */
  readonly isInGesture: boolean;
  /** Whether the history or a listener hears of the changes that are made now. */
  readonly isHeard: boolean;
  /** Queues work for a part, and asks for an update. */
  mark(part: Part, work: Stale): void;
  /** Has the area that a part covers painted again. */
  repaint(part: Part): void;
  /** Asks for an update in the next frame. */
  requestUpdate(): void;
  /** Brings the hiding of collapsed subtrees up to date. */
  settleFolding(): void;
  /** The shown parts whose bounds touch an area, in no order. */
  partsTouching(area: Area): Part[];
  /** The same, front to back. */
  partsFromFront(area: Area): Part[];
  /** Adds a part that no model knows and no history records: an adornment. */
  attach(part: Part): void;
  /** The reverse of {@link attach}. */
  detach(part: Part): void;
  /** Tells that a part's layer name or its order in its layer has changed. */
  restack(part: Part): void;
  /** Tells that a property of a layer has changed. */
  layerChanged(layer: Layer, name: string, oldValue: unknown, newValue: unknown): void;
  /** Tells that `isSelected` or `isHighlighted` has changed. */
  markingChanged(part: Part): void;
  /** Sends a change that a program made to a relationship on to the model, or else to the undo history. */
  relationshipChanged(part: Part, name: Relationship, oldValue: unknown, newValue: unknown): void;
  /** Gives a part the relationships that its data states. */
  readRelationships(part: Part): void;
  /** Tells that a group in the diagram has this layout now. */
  layoutAttached(layout: Layout): void;
  /** Whether a selected part may go without adornments until it comes into view. */
  postponesAdornments(part: Part): boolean;
  /** Tells that a part has no location, and so needs a layout to give it one. */
  noteUnplaced(): void;
  /** Has a part measured again once the running tool has finished. */
  remeasureAfterGesture(part: Part): void;
  /** Sends a new category on to the model, which gives the part its new template. */
  categoryChanged(part: Part): void;
}

/** What the update cycle expects of `RoutingPhase` in link/routing-phase.ts. A diagram makes one, with its PartHost. */
export interface RoutingContract {
  /** Set while an update has gone on for many rounds and still has work. */
  isUnsettled: boolean;
  /**
   * Tells that a shown part has new bounds, once the index has them. `before` is null if it has just appeared and
   * `after` if it has gone. Links that must now route otherwise are invalidated. It is not called for the first parts.
   */
  boundsChanged(part: Part, before: Area | null, after: Area | null): void;
  /** Routes the shown links that were marked {@link Stale.Route}, and runs the diagram's routers. It may get no links. */
  run(links: readonly Link[]): void;
}
