// No module imports the main entry, as when only a server component does.
import { definePopupElements } from 'awaitable-popup/elements';
import { PopupOutlet } from 'awaitable-popup/react';
import { useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { home, offer } from './page.mjs';

function App() {
  useEffect(() => {
    if (location.search === '?renamed') definePopupElements({ popup: 'my-popup', host: 'my-host' });
    offer({});
  }, []);
  return <PopupOutlet />;
}

createRoot(home).render(<App />);
