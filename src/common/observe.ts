import type { Stop } from './share.js';
import { outsideZone } from './timers.js';

export function observe(
  node: Node,
  options: MutationObserverInit,
  callback: (records: MutationRecord[]) => void,
): Stop {
  const observer = outsideZone(() => new MutationObserver(callback));
  observer.observe(node, options);
  return () => observer.disconnect();
}
