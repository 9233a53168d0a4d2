/** `Object.fromEntries` for a known list of keys, which keeps their type. */
export function recordOf<Key extends PropertyKey, Value>(
  keys: readonly Key[],
  valueOf: (key: Key) => Value,
): Record<Key, Value> {
  const record = {} as Record<Key, Value>;
  for (const key of keys) record[key] = valueOf(key);
  return record;
}
