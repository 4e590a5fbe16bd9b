// The three have no number in common but None, since GraphObject.make takes any of them as a bare argument.

/** The kind of route that a link takes. */
export enum Routing {
  /** Straight from end to end. */
  Normal = 1,
  /** In level and upright segments. */
  Orthogonal = 2,
  /** In level and upright segments, around nodes. */
  AvoidsNodes = 6,
}

/** How a link's path follows its route. */
export enum Curve {
  /** In straight segments. */
  None = 0,
  /** In curves. */
  Bezier = 9,
  /** With a gap where an orthogonal link crosses another that jumps. */
  JumpGap = 10,
  /** With a hop there. */
  JumpOver = 11,
}

/** What becomes of the middle of a route when its ends move. */
export enum LinkAdjusting {
  /** It is computed afresh. */
  None = 0,
  /** It stays where it is. */
  End = 17,
  /** It turns and grows with the line between the ends. */
  Scale = 18,
  /** It is stretched along each axis. */
  Stretch = 19,
}
