import { isSimulated } from '../common/simulated.js';
import type { Styles } from '../common/looks.js';

export interface ParsedPeak {
  styles: Styles;
  /** Whether some were left out because the browser does not know them or cannot animate them. */
  isPartial: boolean;
}

/** Applies declarations in order, as the cascade does. Names may be in a keyframe's spelling. */
export function peakFrom(declarations: [string, unknown][]): ParsedPeak | undefined {
  const peak: ParsedPeak = { styles: {}, isPartial: false };
  for (const [key, raw] of declarations) {
    const name = isCustom(key) ? key : key.replace(/(?<=[a-z])[A-Z]/g, '-$&').toLowerCase();
    const value = String(raw).trim();
    const styles = longhandsOf(name, value);
    // On a keyframe, `offset` is the keyframe's own position.
    if (name !== 'offset' && canAnimate(styles)) Object.assign(peak.styles, styles);
    else peak.isPartial = true;
  }
  if (Object.keys(peak.styles).length) return peak;
}

export const withoutComments = (css: string) => css.replace(/\/\*.*?(\*\/|$)/gs, ' ');

const isCustom = (name: string) => name.startsWith('--');

const keyframeNameOf = (name: string) =>
  isCustom(name) ? name : name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** In a keyframe, a longhand would beat its shorthand wherever it stood. */
function longhandsOf(name: string, value: string): Styles {
  const { style } = document.createElement('i');
  // A plain colour is a fill, and should not make a background image blink off.
  const isFill = name === 'background' && !value.includes('var(');
  if (isFill) style.backgroundColor = value;
  if (!style.length) style.setProperty(name, value);

  const styles: Styles = {};
  for (const longhand of Array.from(style)) {
    const part = style.getPropertyValue(longhand);
    styles[keyframeNameOf(longhand)] = part;
    // With `var()`, the parts are not known yet. Left empty, they still undo earlier ones.
    if (!part) styles[keyframeNameOf(name)] = value;
  }
  return styles;
}

function canAnimate(styles: Styles): boolean {
  if (isSimulated()) return true;
  const [accepted = {}] = new KeyframeEffect(null, [styles]).getKeyframes();
  return Object.keys(styles).some((property) => property in accepted);
}
