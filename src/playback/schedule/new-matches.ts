import { locate, type Locator } from '../../common/locator.js';
import { whenPageHasChanged } from '../../page/page-changes.js';
import type { Stop } from '../../common/share.js';
import { after } from '../../common/timers.js';

/** Each look searches the whole page, so in a feed of tags they take turns. */
const LOOKS_PER_FRAME = 8;
const FRAME_MS = 16;
/** A new match has all the others drawn again. It waits this long for each, or a growing list would stall. */
const WAIT_PER_MATCH_MS = 8;

/** The looks that are due, in the order of their turns. */
const due = new Set<() => void>();

/** Calls back when a selector comes to match more, as when a form library marks a field just after the submit. */
export function whenMoreMatch(
  host: Element,
  target: Locator,
  matches: Element[],
  callback: () => void,
): Stop {
  if (target.closest) return () => {};
  let stopWaiting: Stop | undefined;
  const look = () => {
    const known = new Set(matches);
    if (locate(host, target).every((match) => known.has(match))) return;
    stop();
    stopWaiting = after(matches.length * WAIT_PER_MATCH_MS, callback);
  };
  const stop = whenPageHasChanged(host, () => {
    if (!due.size) after(0, takeTurns);
    due.add(look);
  });
  return () => {
    stop();
    stopWaiting?.();
    due.delete(look);
  };
}

function takeTurns() {
  for (const look of [...due].slice(0, LOOKS_PER_FRAME)) if (due.delete(look)) look();
  if (due.size) after(FRAME_MS, takeTurns);
}
