export type Cache<Key, Value> = (key: Key, make: (key: Key) => Value) => Value;

/**
 * Remembers what was used lately, up to about twice `budget` in weight. It keeps two generations and drops the older
 * one whole, so that a hit costs one look-up and no bookkeeping.
 */
export function createCache<Key, Value extends object>(
  budget: number,
  weigh: (value: Value) => number = () => 1,
): Cache<Key, Value> {
  let [young, old] = [new Map<Key, Value>(), new Map<Key, Value>()];
  let weight = 0;
  return (key, make) => {
    const recent = young.get(key);
    if (recent) return recent;
    const value = old.get(key) ?? make(key);
    if (weight >= budget) [old, young, weight] = [young, new Map<Key, Value>(), 0];
    young.set(key, value);
    weight += weigh(value);
    return value;
  };
}
