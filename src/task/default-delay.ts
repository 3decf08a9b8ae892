/** A task that is quicker than this shows no indicator, in ms. */
export const defaultDelay = 250;
