// Never run. The check fails if any of these mistakes compiles.
import { showPopupAsync } from 'awaitable-popup';
import { svelteContent } from 'awaitable-popup/svelte';
import type { SvelteHTMLElements } from 'svelte/elements';
import RatingForm from './RatingForm.svelte';

// @ts-expect-error The question is a string.
svelteContent(RatingForm, { question: 1 });
// @ts-expect-error The question is required.
svelteContent(RatingForm);

const { result } = await showPopupAsync(svelteContent(RatingForm, { question: 'Well' }));
export const stars: number | undefined = result;
// @ts-expect-error The result is a number.
export const words: string | undefined = result;

// Markup has no way to expect an error, so this tries the type that markup is checked against.
// @ts-expect-error There is no such placement.
export const attributes: SvelteHTMLElements['app-popup'] = { placement: 'sideways' };
