import type { Stop } from './share.js';
import { outsideZone } from './timers.js';

/** Whether a mutation set an attribute to the value that it had. It needs `attributeOldValue`. */
export const isRewrite = ({ target, attributeName, oldValue }: Partial<MutationRecord>) =>
  !!attributeName && oldValue === (target as Element).getAttribute(attributeName);

export function observe(
  node: Node,
  options: MutationObserverInit,
  callback: (records: MutationRecord[]) => void,
): Stop {
  const observer = outsideZone(() => new MutationObserver(callback));
  observer.observe(node, options);
  return () => observer.disconnect();
}
