/** The tags that describe templates. They do nothing by themselves: the diagram that they are in reads them. */
import { css, LitElement } from 'lit';

abstract class TemplateTag extends LitElement {
  static override styles = css`
    :host {
      display: none;
    }
  `;
}

/**
 * The template of a node.
 * @tag go-node
 */
export class GoNode extends TemplateTag {}

/**
 * The template of a link. Its first `go-shape` is the path.
 * @tag go-link
 */
export class GoLink extends TemplateTag {}

/**
 * The template of a group. A `go-placeholder` in it stands for the members.
 * @tag go-group
 */
export class GoGroup extends TemplateTag {}

/**
 * A part that links cannot reach, such as a legend or a title.
 * @tag go-part
 */
export class GoPart extends TemplateTag {}

/**
 * A decoration of a part: its selection outline, its tooltip or its context menu.
 * @tag go-adornment
 */
export class GoAdornment extends TemplateTag {}

/**
 * Holds other objects, and arranges them as its `type` says.
 * @tag go-panel
 */
export class GoPanel extends TemplateTag {}

/**
 * A figure, an arrowhead, a path, or the line of a link.
 * @tag go-shape
 */
export class GoShape extends TemplateTag {}

/**
 * A text. Its content, if it has any, is its `text`.
 * @tag go-text
 */
export class GoText extends TemplateTag {}

/**
 * An image.
 * @tag go-picture
 */
export class GoPicture extends TemplateTag {}

/**
 * Stands for the members of a group, or for the object that an adornment decorates.
 * @tag go-placeholder
 */
export class GoPlaceholder extends TemplateTag {}

/**
 * A row of a Table panel. Its children, if it has any, are its cells from left to right.
 * @tag go-row
 */
export class GoRow extends TemplateTag {}

/**
 * A column of a Table panel. Its children, if it has any, are its cells from top to bottom.
 * @tag go-column
 */
export class GoColumn extends TemplateTag {}

/**
 * A button, an expander or a check box.
 * @tag go-button
 */
export class GoButton extends TemplateTag {}

/**
 * Real HTML inside a node. Its descendants take `bind`, for their text and for properties that cannot run a script.
 * @tag go-html
 */
export class GoHtml extends TemplateTag {}
