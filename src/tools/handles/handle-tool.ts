import type { GraphObject } from '../../objects/graph-object.js';
import type { Adornment } from '../../parts/adornment.js';
import { ContinuousTool } from '../continuous-tool.js';

/** Finds the handle, unless a program has given one, and answers with the object that it adorns. */
export const grasp = Symbol('grasp');
/** Changes the object to suit the pointer. */
export const follow = Symbol('follow');
/** Raises the DiagramEvent for a finished gesture. */
export const announce = Symbol('announce');

/** A tool that changes an object as a handle is dragged. Its adornments have its name as their category. */
export abstract class HandleTool extends ContinuousTool {
  /** The handle that is being dragged. Set it before activating the tool from a program. */
  handle: GraphObject | null = null;
  #hasMoved = false;

  override canStart(): boolean {
    const { diagram } = this;
    if (!this.isEnabled || diagram.isReadOnly || !this.canStartButton()) return false;
    return this.findToolHandleAt(diagram.firstInput.documentPoint, this.name) !== null;
  }

  override doActivate(): void {
    this.#hasMoved = false;
    this.startTransaction(this.name);
    this.isActive = true;
  }

  override doDeactivate(): void {
    this.isActive = false;
    this.stopTransaction();
  }

  override doStop(): void {
    const part = (this.handle?.part as Adornment | null | undefined)?.adornedPart;
    this.handle = null;
    part?.invalidateAdornments();
  }

  override doMouseMove(): void {
    if (!this.isActive) return;
    this.#hasMoved = true;
    this[follow]();
  }

  override doMouseUp(): void {
    if (this.isActive && (this.#hasMoved || this.isBeyondDragSize())) {
      this[follow]();
      this.transactionResult = this.name;
      this[announce]();
    }
    this.stopTool();
  }

  /** @internal */
  [grasp](): GraphObject | null {
    this.handle ??= this.findToolHandleAt(this.diagram.firstInput.documentPoint, this.name);
    return (this.handle?.part as Adornment | null | undefined)?.adornedObject ?? null;
  }

  /** @internal */
  abstract [follow](): void;

  /** @internal */
  abstract [announce](): void;
}
