'use client';
import { confirmAsync, showPopupAsync } from 'awaitable-popup';
import { reactContent } from 'awaitable-popup/react';
import Link from 'next/link';
import { useRouter } from 'next/navigation';
import { useEffect, useState } from 'react';
import { DeleteButton } from './delete-button';
import { Links } from './links';
import { note } from './note';
import { useHydrated } from './use-hydrated';

export default function Home() {
  const router = useRouter();
  const isHydrated = useHydrated();
  const [isOpen, setOpen] = useState(false);
  const [history, setHistory] = useState(false);
  const [endOnNavigation, setEndOnNavigation] = useState(false);
  useEffect(() => {
    if (isHydrated) note('ready', true);
  }, [isHydrated]);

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
      <app-popup
        id="menu"
        label="Menu"
        open={isHydrated && isOpen}
        history={history}
        ondismissed={({ detail }) => {
          setOpen(false);
          if (detail.result === 'go') router.push('/about');
          note('reason', detail.reason);
        }}
      >
        <p id="count">Three choices</p>
        <button data-popup-dismiss="stay">Stay</button>
        <button data-popup-dismiss="go">Go</button>
        <Link href="/about">Plain link</Link>
      </app-popup>
      <section id="deletable">
        <DeleteButton id="draft" />
      </section>
      <section id="locked">
        <DeleteButton id="locked" />
      </section>
    </main>
  );
}
