import { confirmAsync } from 'awaitable-popup';
import { useState } from 'react';

export function ReadyMade() {
  const [answer, setAnswer] = useState<boolean>();

  return (
    <section id="ready-made">
      <button onClick={async () => setAnswer(await confirmAsync('Delete the file?'))}>Delete</button>{' '}
      <output>{answer?.toString()}</output>
    </section>
  );
}
