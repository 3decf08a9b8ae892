import { usePopup } from 'awaitable-popup/react';
import { useState } from 'react';

function ColourPicker({ colours, dismiss }: { colours: string[]; dismiss: (colour: string) => void }) {
  return colours.map((colour) => (
    <button key={colour} onClick={() => dismiss(colour)}>
      {colour}
    </button>
  ));
}

export function Paint() {
  const [colour, setColour] = useState('White');
  const pickColour = usePopup(ColourPicker, { label: 'Colour' });

  async function paint() {
    const { result } = await pickColour({ colours: ['Red', 'Green'] });
    if (result) setColour(result);
  }

  return <button onClick={paint}>{colour}</button>;
}
