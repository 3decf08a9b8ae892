// Never run. `npm run check` fails if one of these mistakes compiles.
import { showPopupAsync, type AppPopup } from 'awaitable-popup';
import { Popup, reactContent, usePopup } from 'awaitable-popup/react';
import { useRef, useState } from 'react';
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

export function Bindings() {
  const [isOpen, setOpen] = useState(false);
  const [, setStars] = useState<number>();
  const popup = useRef<AppPopup<number>>(null);
  const rate = usePopup(Rating, { size: 300 });
  void rate({ question: 'How was it', onDestroy }, { closeButton: true }).then(({ result }) => setStars(result));

  // @ts-expect-error -- it has required props
  void rate();
  // @ts-expect-error -- the question is a string
  void rate({ question: 1, onDestroy });
  // @ts-expect-error -- the result is a number
  void rate({ question: 'How was it', onDestroy }).then(({ result }) => setOpen(result));

  return [
    <Popup<number> ref={popup} sheet onSnapped={({ detail }) => setStars(detail.snap)} />,
    <Popup<number> open={isOpen} onOpenChange={setOpen} onDismissed={({ detail }) => setStars(detail.result)}>
      {({ dismiss }) => <button onClick={() => dismiss(5)}>Five stars</button>}
    </Popup>,
    // @ts-expect-error -- there is no such placement
    <Popup placement="under" />,
    // @ts-expect-error -- there is no such setting
    <Popup colour="red" />,
    // @ts-expect-error -- the new state is a boolean
    <Popup onOpenChange={setStars} />,
    // @ts-expect-error -- the result is a number
    <Popup<number>>{({ dismiss }) => <button onClick={() => dismiss('five')} />}</Popup>,
  ];
}
