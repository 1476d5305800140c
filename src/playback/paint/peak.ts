import { ownColorOf, type Styles } from '../../common/looks.js';
import type { Trend } from '../../common/trend.js';
import type { Play } from '../play.js';
import type { Settings } from '../settings.js';
import { EFFECTS, type BoxInput } from './effects.js';

export const TRANSFORMS = ['transform', 'translate', 'rotate', 'scale'];
const FADES = ['opacity', 'filter'];
const COLORS = ['color', 'backgroundColor'];
/** Properties that change how a box looks, but not where it is or how large. */
const MOTIONLESS =
  /color|background(?!Position|Size)|opacity|outline|shadow|border|decoration|filter|fill$|^--/i;

/** Text with less contrast than this cannot be read. */
const LEAST_CONTRAST = 2;

/** A background at the peak. */
export interface Fill {
  styles: Styles;
  color: string;
  /** An effect's colour lies over the one at rest, whereas that of `peak` replaces it. */
  source: 'default' | 'variable' | 'peak';
  trend: Trend | undefined;
}

/** The styles at a play's turning point, by where they go. */
export interface Peak {
  /** For the box. */
  styles: Styles;
  // For the parts that a person sees in it:
  fill?: Fill;
  outline?: Styles;
  /** The outline for where a fill cannot show. */
  ring(): Styles;
}

/** What cannot be done to a box. */
export interface Limits {
  /** The contrast that its text would have with these styles. */
  contrastWith(styles: Styles): number;
  /** Transforms do nothing to it, or the wrong thing. */
  isRigid(): boolean;
  /** Moving, fading or filtering it would hide something: text that an ancestor draws, or an icon on top. */
  mustStayFlat(): boolean;
  /** An `!important` rule holds this against animation, or the browser would not draw it. */
  isLocked(property: string): boolean;
  /** The browser overrides its colours and drops its shadows. */
  hasForcedColors(): boolean;
}

/** Whether text has to be made a box. `shake` moves it as it is. */
export const needsBox = ({ effects, peak }: Settings) =>
  effects.includes('scale') || Object.keys(peak).some((property) => TRANSFORMS.includes(property));

/** The styles asked for. `highlight` stands in for any that cannot or should not show. */
export function peakOf(
  { settings, reducesMotion, trend, isInStep }: Play,
  input: BoxInput,
  box: Limits,
): Peak {
  // Under reduced motion, `while` rests at the peak, where the content has to stay readable.
  function isUnreadable(property: string, value: string) {
    if (FADES.includes(property) || property.endsWith('TextFillColor')) return true;
    return (
      property in settings.peak &&
      COLORS.includes(property) &&
      !value.includes('var(') &&
      box.contrastWith(settings.peak) < LEAST_CONTRAST
    );
  }

  function isRuledOut(property: string, value: string) {
    if (box.isLocked(property)) return true;
    if (reducesMotion && isInStep && isUnreadable(property, value)) return true;
    if (reducesMotion && (!MOTIONLESS.test(property) || /blur\(/i.test(value))) return true;
    if (!TRANSFORMS.includes(property)) return FADES.includes(property) && box.mustStayFlat();
    const isShake = property === 'translate' && !settings.peak.translate;
    return !value || box.mustStayFlat() || (!isShake && box.isRigid());
  }

  const effects = settings.effects.map((effect) => EFFECTS[effect](input));
  const asked = Object.entries(Object.assign({}, ...effects, settings.peak) as Styles);
  const allowed = asked.filter(([property, value]) => !isRuledOut(property, value));
  // An arrow alone shows nothing without a direction.
  if (allowed.length < asked.length || (!asked.length && !trend))
    allowed.unshift(...Object.entries(EFFECTS.highlight(input)));

  const { background, outline, box: styles = {} } = byDestination(allowed);
  const fill: Fill | undefined = background && {
    // Text in a solid part has a colour of its own, so it would not inherit the box's.
    styles: styles.color ? { ...background, color: styles.color } : background,
    color: background.background || background.backgroundColor || 'transparent',
    source:
      'backgroundColor' in settings.peak ? 'peak' : ownColorOf(input) ? 'variable' : 'default',
    trend: input.trend,
  };
  const ring = () => EFFECTS.ring(input);
  const isLost =
    Object.keys(styles).some((property) => /color|shadow/i.test(property)) && box.hasForcedColors();
  return { styles, fill, outline: isLost ? { ...ring(), ...outline } : outline, ring };
}

/** Backgrounds and outlines go to the parts that are seen, and all else to the box. */
function byDestination(declarations: [property: string, value: string][]) {
  const groups: { background?: Styles; outline?: Styles; box?: Styles } = {};
  for (const [property, value] of declarations) {
    const family = (['background', 'outline'] as const).find((each) => property.startsWith(each));
    const destination = family ?? 'box';
    groups[destination] = { ...groups[destination], [property]: value };
  }
  return groups;
}
