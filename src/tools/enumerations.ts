/** What the wheel does with no key held. */
export enum WheelMode {
  Scroll = 0,
  Zoom = 1,
  /** It is left to the page. */
  None = 2,
}

/** What a pinch does. */
export enum GestureMode {
  Zoom = 1,
  /** Nothing, in the diagram or the page. */
  Cancel = 2,
  /** It is left to the page. */
  None = 3,
}

/** From which of its ends the user may draw a link. */
export enum LinkingDirection {
  Either = 1,
  ForwardsOnly = 2,
  BackwardsOnly = 3,
}

/** Which ways a handle on a link's route moves. */
export enum ReshapingBehavior {
  None = 0,
  Horizontal = 1,
  Vertical = 2,
  All = 3,
}

/** How the user ended the editing of a text. */
export enum TextEditingAccept {
  LostFocus = 1,
  MouseDown = 2,
  Tab = 3,
  Enter = 4,
}

/** The click that starts the editing of a text. */
export enum TextEditingStarting {
  SingleClick = 1,
  /** A click on the text of a part that is selected already. */
  SingleClickSelected = 2,
  DoubleClick = 3,
}

/** How far the editing of a text has come. */
export enum TextEditingState {
  None = 1,
  Active = 2,
  Editing = 3,
  Validating = 4,
  Invalid = 5,
  Validated = 6,
}

/** Which links the user may draw, by the cycles that they would close. */
export enum CycleMode {
  All = 1,
  NotDirected = 2,
  NotUndirected = 4,
  /** Each node has at most one link into it. */
  DestinationTree = 5,
  /** Each node has at most one link out of it. */
  SourceTree = 6,
}
