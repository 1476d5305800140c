import type { Change } from '../change.js';
import { asShown, isOtherText, visiblePart } from '../text.js';
import type { Trend } from '../trend.js';

/** What an element showed at one moment. */
export interface Snapshot {
  /** `trigger`, in its comparable form. */
  value?: unknown;
  /** `trigger`, as it was given. */
  given?: unknown;
  /** Only while it is watched. */
  text?: string;
}

/** Which way a record has moved, if that can be told. The builds differ in what they can read. */
export type TrendReader = (host: Element, before: Snapshot, now: Snapshot) => Trend | undefined;

export function findChange(
  host: Element,
  before: Snapshot,
  now: Snapshot,
  trendOf: TrendReader,
): Change | undefined {
  const valueChanged = before.value !== now.value;
  if (!valueChanged && !isOtherText(before.text, now.text)) return;
  return {
    trend: trendOf(host, before, now),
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
