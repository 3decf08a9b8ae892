import { PopupOutlet } from 'awaitable-popup/react';
import type { ReactNode } from 'react';
import './popups.css';

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        {children}
        <PopupOutlet />
      </body>
    </html>
  );
}
