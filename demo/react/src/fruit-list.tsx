import { Popup } from 'awaitable-popup/react';
import { useState } from 'react';

export function FruitList() {
  const [fruits, setFruits] = useState(['apple', 'pear', 'plum']);

  return (
    <section id="list">
      <ul>
        {fruits.map((fruit) => (
          <li key={fruit}>
            <button data-popup-show={fruit}>{fruit}</button>
            <Popup id={fruit} label={fruit}>
              <input aria-label="Note" />
              <button onClick={() => setFruits([...fruits].reverse())}>Reverse</button>
            </Popup>
          </li>
        ))}
      </ul>
    </section>
  );
}
