// Never run. `npm run check` fails if one of these mistakes compiles.
import { showPopupAsync } from 'awaitable-popup';
import { reactContent } from 'awaitable-popup/react';
import { Rating } from './rating';

const onDestroy = () => {};

// @ts-expect-error -- there is no such placement
export const misplaced = <app-popup placement="under" />;

// @ts-expect-error -- an outcome has no such field
export const misread = <app-popup ondismissed={(event) => event.detail.answer} />;

// @ts-expect-error -- the question is a string
reactContent(Rating, { question: 1, onDestroy });

// @ts-expect-error -- it has required props
reactContent(Rating);

const { result } = await showPopupAsync(reactContent(Rating, { question: 'How was it', onDestroy }));
export const stars: number | undefined = result;

// @ts-expect-error -- the result is a number
export const words: string | undefined = result;
