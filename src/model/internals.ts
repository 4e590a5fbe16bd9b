/** The members that the files of the model share with each other and with the engine, but not with programs. */

/** A model's node data, and its link data if it has any. */
export const collections = Symbol('collections');
/** Delivers an event to a model's followers and listeners. */
export const announce = Symbol('announce');
/** Hands a change to the UndoManager, which decides what to keep of it. */
export const noteChange = Symbol('noteChange');
/** What a loaded file held that the model has no use for, but must save again. */
export const leftovers = Symbol('leftovers');
/** The ways in which a model's data refers to nodes by their keys. */
export const references = Symbol('references');
