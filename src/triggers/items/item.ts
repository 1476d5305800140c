import type { Stop } from '../../common/share.js';
import type { Row } from './rows.js';

/** A match of `each`, as it was when it was last read. */
export interface Item {
  element: Element;
  /** None while its row is blank, as a skeleton is. */
  text?: string;
  /** Whose value it is: its record. Empty if only the node can tell. */
  label: string;
  /** Which of that record's values it is. None without a label, or if other rows share that. */
  name?: string;
  row?: Row;
  /** The part of its text that only counts the rows, and so is no value. */
  count?: string;
  /** For `appear`: it is new, and has yet to be seen. */
  stopWaiting?: Stop;
}

export const withoutCount = ({ text, count = '' }: Item) => text?.replace(count, '');
