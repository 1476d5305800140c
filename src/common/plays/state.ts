/**
 * Where a player is with its play. Only `Player` changes it.
 *
 * - `idle`: there is no play.
 * - `granted`: a new play may begin, once the listeners have heard the old one end. They can still
 *   stop it. It lasts for one call of `Starter`.
 * - `starting`: the play has begun, and its time stands still until the page is painted.
 * - `running`: its time runs. Its animation ends it, if it has one.
 *
 * A play that is `starting` or `running` has a deadline, which ends it if nothing else does.
 */
export type PlayState = 'idle' | 'granted' | 'starting' | 'running';
