import { PopupOutlet } from 'awaitable-popup/react';
import { StrictMode, useEffect } from 'react';
import { Awaited } from './awaited';
import { Bound } from './bound';
import { FruitList } from './fruit-list';
import { Note } from './note';
import { Paint } from './paint';
import { ReadyMade } from './ready-made';
import { Rename } from './rename';
import { User } from './user';

export function App({ url }: { url: string }) {
  useEffect(() => void document.documentElement.toggleAttribute('data-ready', true), []);

  return (
    <StrictMode>
      <User value="Ada">
        <main id="home">
          <Bound startsOpen={url.endsWith('?open')} />
          <Awaited />
          <Rename />
          <ReadyMade />
          <FruitList />
          <Note />
          <section id="paint">
            <Paint />
          </section>
        </main>
        <PopupOutlet />
      </User>
    </StrictMode>
  );
}
