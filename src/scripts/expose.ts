/** A classic script has no exports, so it sets globals. It leaves alone a name that the page has taken. */
export function expose(values: object) {
  for (const [name, value] of Object.entries(values)) {
    if (!(name in globalThis)) Object.assign(globalThis, { [name]: value });
  }
}
