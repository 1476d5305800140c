import { closest } from '../../common/nodes.js';
import { isOtherText } from '../../common/text.js';
import { findChange, type Snapshot, type TrendReader } from '../../common/values/snapshot.js';
import { directionOfText, directionOfTrigger } from '../../numbers/direction.js';

/** The direction of `trigger` if that has one, or else that of the text. */
export const trendInLanguage: TrendReader = (host, before, now) => {
  const lang = closest(host, '[lang]')?.getAttribute('lang') ?? '';
  const valueChanged = before.value !== now.value;
  const textChanged = isOtherText(before.text, now.text);
  const trend = valueChanged ? directionOfTrigger(before.value, now.value, lang) : undefined;
  return trend ?? (textChanged ? directionOfText(before.text!, now.text!, lang) : undefined);
};

export const changeBetween = (host: Element, before: Snapshot, now: Snapshot) =>
  findChange(host, before, now, trendInLanguage);
