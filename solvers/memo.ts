const MOST_ENTRIES = 256;

/** Remembers a pure function's recent results, by the JSON of its arguments. */
export function memoised<Arguments extends unknown[], Result>(
  compute: (...given: Arguments) => Result,
): (...given: Arguments) => Result {
  const results = new Map<string, Result>();
  return (...given) => {
    const key = JSON.stringify(given);
    if (results.size >= MOST_ENTRIES) results.clear();
    if (!results.has(key)) results.set(key, compute(...given));
    return results.get(key) as Result;
  };
}
