import { Popup } from 'awaitable-popup/react';
import { useState } from 'react';

export function Note() {
  const [isOpen, setOpen] = useState(false);

  return (
    <section id="note">
      <button onClick={() => setOpen(true)}>Add a note</button>
      <Popup open={isOpen} onOpenChange={setOpen} closeButton>
        <h2 slot="header">Add a note</h2>
        <textarea aria-label="Note" />
        <button slot="footer" data-popup-dismiss="">
          Done
        </button>
      </Popup>
    </section>
  );
}
