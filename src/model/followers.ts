import { reportFailure } from '../diagnostics/problems.js';
import type { ChangedEvent } from './changed-event.js';
import type { Model } from './model.js';

/** Keeps itself in step with a model. It hears each change just after it is made, and before the app's listeners. */
export interface Follower {
  modelChanged(event: ChangedEvent): void;
}

/** The lists are replaced, never changed, so that one may be walked while a follower comes or goes. */
const followers = new WeakMap<Model, readonly WeakRef<Follower>[]>();

function othersThan(model: Model, follower: Follower): WeakRef<Follower>[] {
  return (followers.get(model) ?? []).filter((each) => (each.deref() ?? follower) !== follower);
}

/** The follower is held weakly: a model that outlives its diagrams does not keep them alive. */
export function addFollower(model: Model, follower: Follower): void {
  followers.set(model, [...othersThan(model, follower), new WeakRef(follower)]);
}

export function removeFollower(model: Model, follower: Follower): void {
  followers.set(model, othersThan(model, follower));
}

export function tellFollowers(model: Model, event: ChangedEvent): void {
  for (const follower of followers.get(model) ?? []) {
    try {
      follower.deref()?.modelChanged(event);
    } catch (cause) {
      reportFailure(model, `Showing the change "${event}"`, cause);
    }
  }
}
