import type { GraphObject } from '../../objects/graph-object.js';
import { assignProperties } from '../../properties/assign-properties.js';
import { Tool } from '../tool.js';
import { outwards } from './handlers.js';

/** The control that an object belongs to, if any. */
export function actionableAround(object: GraphObject | null): GraphObject | null {
  return outwards(object).find((each) => each.isActionable) ?? null;
}

/** Gives a whole press, drag and release to an object that `isActionable`, such as a button or a slider. */
export class ActionTool extends Tool {
  #object: GraphObject | null = null;

  constructor(init?: Partial<ActionTool>) {
    super();
    this.name = 'Action';
    assignProperties(this, init);
  }

  override canStart(): boolean {
    return this.isEnabled && this.#find() !== null;
  }

  override doMouseDown(): void {
    super.doMouseDown();
    this.#object = this.#find();
    this.#call('actionDown');
  }

  override doMouseMove(): void {
    this.#call('actionMove');
  }

  override doMouseUp(): void {
    const object = this.#object;
    const event = this.diagram.lastInput;
    this.#call('actionUp');
    // To a button that knows no double click, two quick clicks are two clicks.
    if (!outwards(object).some((each) => each.doubleClick && actionableAround(each))) event.clickCount = 1;
    if (object && this.#find() === object) this.standardMouseClick(null, (each) => actionableAround(each) === object);
    this.stopTool();
  }

  override doCancel(): void {
    this.#call('actionCancel');
    super.doCancel();
  }

  override doStop(): void {
    this.#object = null;
  }

  #find(): GraphObject | null {
    const { diagram } = this;
    const counts = (object: GraphObject): boolean => !object.layer!.isTemporary || actionableAround(object) !== null;
    return actionableAround(diagram.findObjectAt(diagram.lastInput.documentPoint, null, counts));
  }

  #call(name: 'actionDown' | 'actionMove' | 'actionUp' | 'actionCancel'): void {
    const object = this.#object;
    if (object?.isEnabledObject()) object[name]?.(this.diagram.lastInput, object);
  }
}
