import { Popup, PopupOutlet, usePopup } from 'awaitable-popup/react';
import { renderToString } from 'react-dom/server';

function Page() {
  usePopup(Page);
  return (
    <main>
      <Popup open size={300}>
        Left out
      </Popup>
      <Popup className="mine" keepMounted>
        Kept
      </Popup>
      <PopupOutlet />
    </main>
  );
}

console.log(renderToString(<Page />));
