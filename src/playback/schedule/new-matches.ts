import { locate, type Locator } from '../../common/locator.js';
import { whenPageHasChanged } from '../../page/page-changes.js';
import type { Stop } from '../../common/share.js';
import { after } from '../../common/timers.js';

/** Each look searches the whole page, so in a feed of tags they take turns. */
const LOOKS_PER_FRAME = 8;
const FRAME_MS = 16;
/** A new match has all the others drawn again. Beyond this many, a growing list would stall. */
const MAX_MATCHES = 100;

/** The looks that are due, in the order of their turns. */
const due = new Set<() => void>();

/** Calls back when a selector comes to match more, as when a form library marks a field just after the submit. */
export function whenMoreMatch(
  host: Element,
  target: Locator,
  matches: Element[],
  callback: () => void,
): Stop {
  if (target.closest || matches.length >= MAX_MATCHES) return () => {};
  const look = () => {
    if (locate(host, target).some((match) => !matches.includes(match))) callback();
  };
  const stop = whenPageHasChanged(host, () => {
    if (!due.size) after(0, takeTurns);
    due.add(look);
  });
  return () => {
    stop();
    due.delete(look);
  };
}

function takeTurns() {
  for (const look of [...due].slice(0, LOOKS_PER_FRAME)) if (due.delete(look)) look();
  if (due.size) after(FRAME_MS, takeTurns);
}
