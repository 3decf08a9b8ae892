/** Puts an input in a row with its value as text. Assistive technology has that from the input itself. */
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
