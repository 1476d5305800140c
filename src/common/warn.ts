const MAX_WARNINGS = 100;

const warnings = new Set<string>();

/** Warns once a page, however many elements make the same mistake. */
export function warn(host: Pick<Element, 'localName'>, complaint: string, ...details: unknown[]) {
  const message = `<${host.localName}> ${complaint}`;
  if (warnings.size >= MAX_WARNINGS || warnings.has(message)) return;
  warnings.add(message);
  console.warn(message, ...details);
}
