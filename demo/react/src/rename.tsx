import { useViewModel } from 'awaitable-popup/react';
import { useState } from 'react';
import { RenameViewModel } from './rename-view-model';

export function Rename() {
  const [viewModel] = useState(() => new RenameViewModel());
  const { name } = useViewModel(viewModel);

  return (
    <section id="view-model">
      <button data-popup-show="rename">Rename</button> <output>{name}</output>
      <app-popup id="rename" label="Rename">
        <input aria-label="Name" value={name} onChange={(event) => (viewModel.name = event.target.value)} />
        <button onClick={() => viewModel.reset()}>Reset</button>
      </app-popup>
    </section>
  );
}
