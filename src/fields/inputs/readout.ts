/** Shows an input's value as text beside it. The text is `aria-hidden`, because the input already exposes its value. */
export function withReadout(input: HTMLInputElement, format: (value: string) => string): HTMLElement {
  const readout = Object.assign(document.createElement('bdi'), { className: 'popup-readout' });
  readout.setAttribute('aria-hidden', 'true');
  const write = () => {
    readout.textContent = format(input.value);
  };
  input.addEventListener('input', write);
  write();
  const row = Object.assign(document.createElement('div'), { className: `popup-${input.type}` });
  row.append(input, readout);
  return row;
}
