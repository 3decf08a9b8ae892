/** Every case once in each round, starting somewhere else each time, so that a slow spell falls on all alike. Yields each with its round. */
export function* interleave(cases, rounds) {
  for (let round = 0; round < rounds; round++) {
    const start = Math.floor((round * cases.length) / rounds);
    for (const each of [...cases.slice(start), ...cases.slice(0, start)]) yield [each, round];
  }
}

/** The values of `field` in the samples that match `where`. */
export function valuesOf(samples, field, where) {
  const matches = (sample) => field in sample && Object.entries(where).every(([key, value]) => sample[key] === value);
  return samples.filter(matches).map((sample) => sample[field]);
}

/** The value that lies `share` of the way up, between neighbours if need be. `NaN` for no values. */
export function quantile(values, share) {
  const sorted = values.toSorted((one, other) => one - other);
  const place = (sorted.length - 1) * share;
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below + (above - below) * (place % 1);
}

export const median = (values) => quantile(values, 0.5);
