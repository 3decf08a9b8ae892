// Never run. The check fails if any of these mistakes compiles.
import { showPopupAsync } from 'awaitable-popup';
import { svelteContent, usePopup } from 'awaitable-popup/svelte';
import type Popup from 'awaitable-popup/svelte/Popup.svelte';
import type { ComponentProps } from 'svelte';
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

const rate = usePopup(RatingForm, { beforeDismiss: (outcome) => outcome.result satisfies number | undefined });
const rated = await rate({ question: 'Well' }, { size: 300 });
rated.result satisfies number | undefined;
// @ts-expect-error The result is a number.
rated.result satisfies string | undefined;
// @ts-expect-error The question is required.
rate();
// @ts-expect-error The question is a string.
rate({ question: 1 });

// Markup has no way to expect an error, so this tries the type that markup is checked against.
// @ts-expect-error There is no such placement.
export const attributes: SvelteHTMLElements['app-popup'] = { placement: 'sideways' };

export const popupProps: ComponentProps<typeof Popup>[] = [
  { open: true, class: 'wide', offset: 4, ondismissed: (event) => event.detail.reason },
  // @ts-expect-error The state is a boolean.
  { open: 'yes' },
  // @ts-expect-error There is no such value.
  { whenBusy: 'later' },
  // @ts-expect-error An outcome has no such member.
  { ondismissed: (event) => event.detail.answer },
];
