/** Lets `RUNS` and `SEED` in the environment give the browser's property test a longer or another run. */
export function randomUseSettings(context, next) {
  if (context.path !== '/random-use.json') return next();
  const { RUNS, SEED } = process.env;
  context.body = { runs: Number(RUNS) || undefined, seed: Number(SEED) || undefined };
  return undefined;
}
