import * as kinds from '../properties/kinds.js';
import { Affects, property, PropertyOwner } from '../properties/property.js';

/** What the user may do to parts. A Diagram and each Layer have these switches, and both must allow an action. */
export abstract class Permissions extends PropertyOwner {
  /** Whether the user may select parts. */
  @property(kinds.boolean, true) declare allowSelect: boolean;
  /** Whether the user may move parts. */
  @property(kinds.boolean, true) declare allowMove: boolean;
  /** Whether the user may copy parts. */
  @property(kinds.boolean, true) declare allowCopy: boolean;
  /** Whether the user may delete parts. */
  @property(kinds.boolean, true) declare allowDelete: boolean;
  /** Whether the user may edit texts. */
  @property(kinds.boolean, true) declare allowTextEdit: boolean;
  /** Whether the user may group parts. */
  @property(kinds.boolean, true) declare allowGroup: boolean;
  /** Whether the user may dissolve groups. */
  @property(kinds.boolean, true) declare allowUngroup: boolean;
  /** Whether the user may draw links. */
  @property(kinds.boolean, true) declare allowLink: boolean;
  /** Whether the user may reconnect links. */
  @property(kinds.boolean, true, Affects.Adornments) declare allowRelink: boolean;
  /** Whether the user may reshape parts. */
  @property(kinds.boolean, true, Affects.Adornments) declare allowReshape: boolean;
  /** Whether the user may resize parts. */
  @property(kinds.boolean, true, Affects.Adornments) declare allowResize: boolean;
  /** Whether the user may rotate parts. */
  @property(kinds.boolean, true, Affects.Adornments) declare allowRotate: boolean;
}

export type Permission = Extract<keyof Permissions, `allow${string}`>;
