/** Tables of names, for programs that would rather have the compiler check a string. */

type Words<Text extends string, Found = never> = Text extends `${infer Word} ${infer Rest}`
  ? Words<Rest, Found | Word>
  : Found | Text;

function table<const Lines extends string[]>(...lines: Lines): { readonly [Name in Words<Lines[number]>]: Name } {
  return Object.freeze(
    Object.fromEntries(
      lines
        .join(' ')
        .split(' ')
        .map((name) => [name, name]),
    ),
  ) as never;
}

/** The names of the basic figures. */
export const Figures = /* @__PURE__ */ table(
  'None Rectangle Square RoundedRectangle Border RoundedTopRectangle RoundedBottomRectangle RoundedLeftRectangle',
  'RoundedRightRectangle Ellipse Circle TriangleRight TriangleDown TriangleLeft TriangleUp Triangle Diamond LineH',
  'LineV BarH BarV MinusLine PlusLine XLine LineRight LineDown LineLeft LineUp Capsule Borders',
);

/** The names of the arrowheads. */
export const Arrowheads = /* @__PURE__ */ table(
  'Standard Backward Triangle BackwardTriangle Boomerang BackwardBoomerang SidewaysV BackwardV OpenTriangle',
  'BackwardOpenTriangle OpenTriangleLine BackwardOpenTriangleLine OpenTriangleTop BackwardOpenTriangleTop',
  'OpenTriangleBottom BackwardOpenTriangleBottom HalfTriangleTop BackwardHalfTriangleTop HalfTriangleBottom',
  'BackwardHalfTriangleBottom ForwardSemiCircle BackwardSemiCircle Feather BackwardFeather DoubleFeathers',
  'BackwardDoubleFeathers TripleFeathers BackwardTripleFeathers ForwardSlash BackSlash DoubleForwardSlash',
  'DoubleBackSlash TripleForwardSlash TripleBackSlash Fork BackwardFork LineFork BackwardLineFork CircleFork',
  'BackwardCircleFork CircleLineFork BackwardCircleLineFork Circle Block StretchedDiamond Diamond Chevron',
  'StretchedChevron NormalArrow X TailedNormalArrow DoubleTriangle BigEndArrow ConcaveTailArrow RoundedTriangle',
  'SimpleArrow AccelerationArrow BoxArrow TriangleLine CircleEndedArrow DynamicWidthArrow EquilibriumArrow',
  'FastForward Kite HalfArrowTop HalfArrowBottom OpposingDirectionDoubleArrow PartialDoubleTriangle LineCircle',
  'DoubleLineCircle TripleLineCircle CircleLine DiamondCircle PlusCircle OpenRightTriangleTop',
  'OpenRightTriangleBottom Line DoubleLine TripleLine PentagonArrow',
);

/** The names of the panel types. */
export const PanelTypes = /* @__PURE__ */ table(
  'Position Horizontal Vertical Spot Auto Table Viewbox TableRow TableColumn Link Grid Graduated',
);

/** The names of the standard tools. */
export const ToolNames = /* @__PURE__ */ table(
  'Action Relinking LinkReshaping Rotating Resizing Linking Dragging DragSelecting Panning ContextMenu TextEditing',
  'ClickCreating ClickSelecting',
);

/** The names of the standard builders. */
export const Builders = /* @__PURE__ */ table(
  'Button TreeExpanderButton SubGraphExpanderButton ToolTip ContextMenu ContextMenuButton PanelExpanderButton',
  'CheckBoxButton CheckBox AutoRepeatButton ToggleSwitch Toggle',
);

/** The names of the standard layers. */
export const LayerNames = /* @__PURE__ */ Object.freeze({
  ...table('Grid ViewportBackground Background Foreground ViewportForeground Adornment Tool'),
  Default: '',
} as const);
