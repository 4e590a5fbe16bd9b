/** What a diagram tells its AnimationManager. */

/** A frame is about to be painted. */
export const frameStarted = Symbol('frameStarted');
/** An update begins. */
export const updateStarted = Symbol('updateStarted');
/** An update has ended, and what it moved can be animated. */
export const updateEnded = Symbol('updateEnded');
/** A part that was hidden is shown again. */
export const partShown = Symbol('partShown');
/** A property has changed. It answers with the old value for the history, which is never one that was only for show. */
export const trueOldValue = Symbol('trueOldValue');
/** Whether the viewport is to ignore the document's bounds for now. */
export const holdsViewport = Symbol('holdsViewport');
/** Whether the default animation keeps something from its true state. */
export const isMoving = Symbol('isMoving');
