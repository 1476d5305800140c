import type { ReactiveControllerHost } from 'lit';

const waiting = new Set<ReactiveControllerHost>();

/** Whether the parser may still be adding content. If so, the host updates again when it is done. */
export function deferWhileLoading(host: ReactiveControllerHost): boolean {
  const loading = document.readyState === 'loading';
  if (loading) {
    waiting.add(host);
    document.addEventListener('readystatechange', resume, { once: true });
  }
  return loading;
}

function resume() {
  for (const host of waiting) host.requestUpdate();
  waiting.clear();
}
