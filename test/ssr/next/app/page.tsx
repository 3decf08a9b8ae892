'use client';
import { confirmAsync, showPopupAsync } from 'awaitable-popup';
import { Popup, reactContent } from 'awaitable-popup/react';
import Link from 'next/link';
import { useRouter } from 'next/navigation';
import { useEffect, useState } from 'react';
import { DeleteButton } from './delete-button';
import { Links } from './links';
import { note } from './note';

export default function Home() {
  const router = useRouter();
  const [isOpen, setOpen] = useState(false);
  const [history, setHistory] = useState(false);
  const [endOnNavigation, setEndOnNavigation] = useState(false);
  useEffect(() => {
    note('ready', true);
  }, []);

  async function leave() {
    const answer = await confirmAsync('Leave?', { history, endOnNavigation });
    if (answer) router.push('/about');
    note('answer', answer);
  }

  async function showLinks() {
    const { reason } = await showPopupAsync(reactContent(Links), { label: 'Links', history, endOnNavigation });
    note('reason', reason);
  }

  return (
    <main id="home">
      <label>
        <input id="history" type="checkbox" onChange={(event) => setHistory(event.target.checked)} /> History
      </label>
      <label>
        <input id="endOnNavigation" type="checkbox" onChange={(event) => setEndOnNavigation(event.target.checked)} />{' '}
        End on navigation
      </label>
      <button onClick={leave}>Leave</button>
      <button onClick={showLinks}>Links</button>
      <button onClick={() => setOpen(true)}>Menu</button>
      <Popup
        id="menu"
        label="Menu"
        open={isOpen}
        onOpenChange={setOpen}
        keepMounted
        history={history}
        onDismissed={({ detail }) => {
          if (detail.result === 'go') router.push('/about');
          note('reason', detail.reason);
        }}
      >
        <p id="count">Three choices</p>
        <button data-popup-dismiss="stay">Stay</button>
        <button data-popup-dismiss="go">Go</button>
        <Link href="/about">Plain link</Link>
      </Popup>
      <section id="deletable">
        <DeleteButton id="draft" />
      </section>
      <section id="locked">
        <DeleteButton id="locked" />
      </section>
    </main>
  );
}
