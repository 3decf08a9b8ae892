import { use, useEffect, useState } from 'react';
import { User } from './user';

interface Props {
  question: string;
  onDestroy: () => void;
  dismiss: (stars: number) => void;
}

export function Rating({ question, onDestroy, dismiss }: Props) {
  const user = use(User);
  const [stars, setStars] = useState(1);
  useEffect(() => onDestroy, [onDestroy]);

  return (
    <>
      <h2 id="question" slot="header">
        {question}, {user}?
      </h2>
      <p id="stars">Stars: {stars}</p>
      <button onClick={() => setStars(stars + 1)}>More</button>
      <button slot="footer" onClick={() => dismiss(stars)}>
        Send
      </button>
    </>
  );
}
