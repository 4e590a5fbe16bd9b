/** Whether a row or column of a Table panel shares in the panel's spare room. */
export enum Sizing {
  /** It keeps the size that it needs. */
  None = 0,
  /** As the panel's `rowSizing` or `columnSizing` says. */
  Default = 1,
  /** It grows in proportion to its size. */
  ProportionalExtra = 2,
}
