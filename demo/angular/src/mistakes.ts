// Never run. `npm run check` fails if one of these mistakes compiles.
import { showPopupAsync } from 'awaitable-popup';
import { angularContent, injectPopup } from 'awaitable-popup/angular';
import { Rating } from './rating';

// @ts-expect-error -- the question is a string
angularContent(Rating, { question: 1 });

// @ts-expect-error -- there is no such input
angularContent(Rating, { answer: 'Good' });

const { result } = await showPopupAsync(angularContent(Rating, { question: 'How was it' }));
export const stars: number | undefined = result;

// @ts-expect-error -- the result is a number
export const words: string | undefined = result;

const rate = injectPopup(Rating, { size: 300 });
export const rated: number | undefined = (await rate({ question: 'How was it' }, { closeButton: true })).result;

// @ts-expect-error -- the question is a string
rate({ question: 1 });

// @ts-expect-error -- there is no such placement
rate({ question: 'How was it' }, { placement: 'under' });

// @ts-expect-error -- the result is a number
export const said: string | undefined = (await rate()).result;
