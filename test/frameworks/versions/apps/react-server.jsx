import { PopupOutlet } from 'awaitable-popup/react';
import { renderToString } from 'react-dom/server';

console.log(
  renderToString(
    <main>
      <PopupOutlet />
    </main>,
  ),
);
