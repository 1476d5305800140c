/** The form in which values compare with `===`: primitives by their text, objects by identity. */
export const comparable = (value: unknown): unknown =>
  value == null ? undefined : Object(value) === value ? value : String(value);
