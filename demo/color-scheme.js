const dark = matchMedia('(prefers-color-scheme: dark)');

/** Calls back with `light` or `dark`, now and whenever the system's theme changes. */
export function followColorScheme(callback) {
  const report = () => callback(dark.matches ? 'dark' : 'light');
  dark.addEventListener('change', report);
  report();
}
