/** The members of GraphObject and Panel that only the engine uses. Symbols keep them clear of programs' own fields. */

/** The object's Frame. */
export const frame = Symbol('frame');
/** The panel that holds the object. */
export const parent = Symbol('parent');
/** A panel's array of elements. */
export const elements = Symbol('elements');
/** What seldom changes about an object and is no property: see Attachments. */
export const attachments = Symbol('attachments');

/** Chooses the natural size, by calling `room.settle`, and prepares to draw at that size. */
export const measureContent = Symbol('measureContent');
/** Draws the object in its own coordinates. The transform, opacity, shadow and background are done already. */
export const drawContent = Symbol('drawContent');
/** Whether a point in the object's own coordinates hits it. */
export const containsLocal = Symbol('containsLocal');

/** Announces a change of a property that has a hand-written accessor. Declared properties do so by themselves. */
export const notify = Symbol('notify');
/** Tells the part that an object in it looks different or needs measuring, with no change event. */
export const invalidate = Symbol('invalidate');
/** Takes a string or an enumeration member that is given to GraphObject.make. It answers whether it could. */
export const takeArgument = Symbol('takeArgument');

/** The ObjectOwner of a part that is in a diagram, and otherwise null. */
export const owner = Symbol('owner');
/** Whether a node has any port but itself. */
export const hasPorts = Symbol('hasPorts');
/** Asks a part whether the work that it waits for covers a change anyway, so that it need not be told. */
export const absorbs = Symbol('absorbs');
/** Called on a part after an object in it changed. */
export const objectChanged = Symbol('objectChanged');

/** What a panel's layout keeps between measuring and drawing. */
export const layoutState = Symbol('layoutState');
/** A Table panel's row and column definitions, or null. */
export const definitions = Symbol('definitions');
/** Called on a part for the area of the document that its Placeholder stands for. */
export const placeholderArea = Symbol('placeholderArea');
/** Called on a group for the bounds of each member that its Placeholder must enclose. */
export const memberBounds = Symbol('memberBounds');
/** A node's own array of its links. Do not change it. */
export const connectedLinks = Symbol('connectedLinks');
