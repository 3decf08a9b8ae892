import { useState } from 'react';

export function FruitList() {
  const [fruits, setFruits] = useState(['apple', 'pear', 'plum']);

  return (
    <section id="list">
      <ul>
        {fruits.map((fruit) => (
          <li key={fruit}>
            <button data-popup-show={fruit}>{fruit}</button>
            <app-popup id={fruit} label={fruit}>
              <input aria-label="Note" />
              <button onClick={() => setFruits([...fruits].reverse())}>Reverse</button>
            </app-popup>
          </li>
        ))}
      </ul>
    </section>
  );
}
