import type { PopupOutcome } from 'awaitable-popup';
import { usePopup } from 'awaitable-popup/react';
import { useState } from 'react';
import { Rating } from './rating';

export function Awaited() {
  const [outcome, setOutcome] = useState<PopupOutcome<number>>();
  const [destroyed, setDestroyed] = useState(0);
  const onDestroy = () => setDestroyed((count) => count + 1);
  const askForRating = usePopup(Rating);

  async function rate() {
    setOutcome(await askForRating({ question: 'How was it', onDestroy }));
  }

  return (
    <section id="awaited">
      <button onClick={rate}>Rate</button> <output>{JSON.stringify(outcome)}</output> Destroyed:{' '}
      <span id="destroyed">{destroyed}</span>
    </section>
  );
}
