import type { Change } from '../../common/change.js';
import { closest } from '../../common/nodes.js';
import { directionOfText, directionOfTrigger } from '../../numbers/direction.js';
import { asShown, isOtherText, visiblePart } from '../../common/text.js';

/** What an element showed at one moment. */
export interface Snapshot {
  /** `trigger`, in its comparable form. */
  value?: unknown;
  /** `trigger`, as it was given. */
  given?: unknown;
  /** Only while it is watched. */
  text?: string;
}

export function changeBetween(host: Element, before: Snapshot, now: Snapshot): Change | undefined {
  const valueChanged = before.value !== now.value;
  const textChanged = isOtherText(before.text, now.text);
  if (!valueChanged && !textChanged) return;

  const lang = closest(host, '[lang]')?.getAttribute('lang') ?? '';
  const trend = valueChanged ? directionOfTrigger(before.value, now.value, lang) : undefined;
  return {
    trend: trend ?? (textChanged ? directionOfText(before.text!, now.text!, lang) : undefined),
    previous: valueChanged ? (before.given ?? before.value) : asShown(before.text!),
  };
}

export const hasValue = ({ value }: Snapshot) => value !== undefined;
export const hasText = ({ text }: Snapshot) => !!text && !!visiblePart(text);

/** A snapshot with its blanks filled in from another, so that their filling is no change. */
export const filledIn = (snapshot: Snapshot, from: Snapshot): Snapshot => ({
  ...(hasValue(snapshot) ? snapshot : from),
  text: hasText(snapshot) ? snapshot.text : from.text,
});

/** Whether one snapshot has a blank where another has none. */
export const lacksPartOf = (snapshot: Snapshot, other: Snapshot) =>
  (hasValue(other) && !hasValue(snapshot)) || (hasText(other) && !hasText(snapshot));
