/** How animations, their manager and the rest of the engine call each other. None of it is for programs. */

// On an AnimationManager.
/** A property that has a trigger has changed. */
export const triggered = Symbol('triggered');
/** Runs a command that scrolls or zooms, and animates the view from where it was. */
export const animateView = Symbol('animateView');
/** Takes an animation on, and answers false if it is to jump to its end instead. */
export const enlist = Symbol('enlist');
/** Lets an animation go, after running the step that gives objects their last values. */
export const discharge = Symbol('discharge');
/** Runs changes that are only for show: the model, the history and layouts learn nothing of them. */
export const forShow = Symbol('forShow');

// On an Animation.
/** Shows the state at a time of the clock, and answers whether the animation has run its course. */
export const tick = Symbol('tick');
/** What it animates: for each object, the tracks by the name of their effect. */
export const tracks = Symbol('tracks');
/** Adds a track that brings its own effect. */
export const addTrack = Symbol('addTrack');
/** Whether it is running and not suspended. */
export const wantsFrames = Symbol('wantsFrames');
