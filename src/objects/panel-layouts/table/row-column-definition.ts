import type { BrushLike } from '../../../color/brush.js';
import type { Margin } from '../../../geometry/margin.js';
import { Spot } from '../../../geometry/spot.js';
import { ChangeType } from '../../../model/changed-event.js';
import * as kinds from '../../../properties/kinds.js';
import {
  Affects,
  checked,
  described,
  propertiesOf,
  property,
  propertyChanged,
  type PropertySpec,
} from '../../../properties/property.js';
import { Bindable } from '../../binding/bindable.js';
import { propagateChange } from '../../binding/evaluate.js';
import { Stretch } from '../../enumerations.js';
import { type MarginLike, trackIndex } from '../../graph-object.js';
import { attachments, invalidate, owner, parent } from '../../internals.js';
import { spacingOf, Track, tracksOf } from './tracks.js';
import { Sizing } from './sizing.js';

/** Takes on the settings and bindings of another definition. */
export const adopt = Symbol('adopt');

/** The size and look of one row or column of a Table panel, and, once it is arranged, where that lies. */
export class RowColumnDefinition extends Bindable {
  /** @deprecated Use {@link Sizing.Default}. */
  static readonly Default = Sizing.Default;
  /** @deprecated Use {@link Sizing.None}. */
  static readonly None = Sizing.None;
  /** @deprecated Use {@link Sizing.ProportionalExtra}. */
  static readonly ProportionalExtra = Sizing.ProportionalExtra;

  /** Whether it describes a row, or else a column. */
  isRow = true;
  /** Which row or column it describes. */
  index = 0;
  #ownTrack: Track | undefined;

  /** A row's height. NaN fits it to its elements. */
  @property(kinds.length, NaN) declare height: number;
  /** A column's width. NaN fits it to its elements. */
  @property(kinds.length, NaN) declare width: number;
  /** The least height or width. It wins over the others. */
  @property(kinds.nonNegative, 0) declare minimum: number;
  /** The greatest height or width. */
  @property(kinds.nonNegative, Infinity) declare maximum: number;
  /** Whether it shares in the panel's spare room. */
  @property(kinds.enumeration(Sizing), Sizing.Default) declare sizing: Sizing;
  /** The alignment of elements that have none of their own. */
  @property(kinds.spot, Spot.Default) declare alignment: Spot;
  /** The stretch of elements that have none of their own. */
  @property(kinds.enumeration(Stretch), Stretch.Default) declare stretch: Stretch;
  /** Fills the whole row or column. */
  @property(kinds.brush, null) declare background: BrushLike;
  /** Whether the background is in front of the separators. */
  @property(kinds.boolean, false) declare coversSeparators: boolean;
  /** The space before and after the elements. With null, the panel's default. */
  @property(kinds.nullable(kinds.margin), null) declare separatorPadding: MarginLike | null;
  /** The colour of the line before it. With null, the panel's default. */
  @property(kinds.brush, null) declare separatorStroke: BrushLike;
  /** The width of the line before it. With NaN, the panel's default. */
  @property(kinds.length, NaN) declare separatorStrokeWidth: number;
  /** The dashes of the line before it. With null, the panel's default. */
  @property(kinds.dashes, null) declare separatorDashArray: number[] | null;

  constructor(init?: Partial<RowColumnDefinition>) {
    super();
    if (init) this.attach(init);
  }

  get [Symbol.toStringTag](): string {
    return 'RowColumnDefinition';
  }

  /** Setting this makes it the definition of that row. */
  @described(trackIndex)
  get row(): number {
    return this.isRow ? this.index : NaN;
  }
  set row(index: number) {
    this.index = checked(this, 'row', trackIndex, index);
    this.isRow = true;
  }

  /** Setting this makes it the definition of that column. */
  @described(trackIndex)
  get column(): number {
    return this.isRow ? NaN : this.index;
  }
  set column(index: number) {
    this.index = checked(this, 'column', trackIndex, index);
    this.isRow = false;
  }

  /** One that is in no panel has a track of its own, which a program's layout may fill in. */
  get #track(): Track {
    return (this[parent] && tracksOf(this[parent], this.isRow)[this.index]) ?? (this.#ownTrack ??= new Track(this));
  }

  /** The height or width that its elements were arranged in. What is set is kept within its limits. */
  get actual(): number {
    return this.#track.size;
  }
  set actual(size: number) {
    this.#track.size = this.#track.allowed(size);
  }

  /** The height or width that its elements need, before any spare room is shared out. */
  get measured(): number {
    return this.#track.wanted;
  }
  set measured(size: number) {
    this.#track.wanted = size;
  }

  /** {@link actual} with the separator and its padding. */
  get total(): number {
    return this[parent] ? this.#track.total : this.actual + this.computeEffectiveSpacing();
  }

  /** Where it starts in the panel, with its separator. */
  get position(): number {
    return this.#track.position;
  }
  set position(position: number) {
    this.#track.position = position;
  }

  /** The room that the separator and the padding take before the elements. */
  computeEffectiveSpacingTop(): number {
    return this.#spacing.before;
  }

  /** The room that the separator and the padding take in all. */
  computeEffectiveSpacing(): number {
    return this.computeEffectiveSpacingTop() + this.#spacing.after;
  }

  get #spacing(): { before: number; after: number } {
    const { isRow, index, [parent]: panel } = this;
    if (panel) return spacingOf(panel, isRow, index, tracksOf(panel, isRow)[index]?.isFirst ?? index === 0);
    const { top = 0, left = 0, bottom = 0, right = 0 } = (this.separatorPadding ?? {}) as Partial<Margin>;
    const line = (index > 0 && this.separatorStroke !== null && this.separatorStrokeWidth) || 0;
    return { before: line + (isRow ? top : left), after: isRow ? bottom : right };
  }

  override toString(): string {
    return `RowColumnDefinition(${this.isRow ? 'row' : 'column'} ${this.index})`;
  }

  protected override cloneProtected(copy: this): void {
    super.cloneProtected(copy);
    copy.isRow = this.isRow;
    copy.index = this.index;
  }

  /** @internal */
  [adopt](other: RowColumnDefinition): void {
    for (const { name, initial, slot } of propertiesOf(this).values()) {
      const value = other[name as keyof RowColumnDefinition];
      if (slot >= 0 && !Object.is(value, initial)) this.attach({ [name]: value });
    }
    for (const binding of other[attachments].bindings) this.bind(binding);
  }

  /** @internal */
  override [propertyChanged](spec: PropertySpec, oldValue: unknown, newValue: unknown): void {
    this[parent]?.[invalidate](Affects.Size);
    this[parent]?.part?.[owner]?.raiseChange(ChangeType.Property, spec.name, this, oldValue, newValue);
    propagateChange(this, spec.name);
  }
}
