import type { Diagram } from '../diagram/diagram.js';
import type { ChangeType } from '../model/changed-event.js';
import type { Tokens } from '../surface/tokens.js';
import type { GraphObject } from './graph-object.js';
import type { Panel } from './panel.js';

/** What objects need of the diagram that they are in. */
export interface ObjectOwner {
  readonly diagram: Diagram;
  readonly tokens: Tokens;
  /** False while changes must not reach the model: in an undo, a redo or a step of an animation. */
  readonly writesBack: boolean;
  /** Raises a ChangedEvent for the listeners and the undo history. */
  raiseChange(
    change: ChangeType,
    name: string,
    object: object,
    oldValue: unknown,
    newValue: unknown,
    oldParam?: unknown,
    newParam?: unknown,
  ): void;
  /** Makes changes that follow from others, and so must stay out of the undo history. */
  withoutRecording(action: () => void): void;
  /** Tells that a declared property has changed, in case a trigger animates it. */
  triggerAnimation(object: GraphObject, name: string, oldValue: unknown, newValue: unknown): void;
  /** Starts or stops sending a panel the model's changes to an object or array that is nested in a part's data. */
  watchData(panel: Panel, data: object, isWatching: boolean): void;
}
