import { confirmAsync, showPopupAsync } from 'awaitable-popup';
import 'awaitable-popup/drag';

// No top-level await: it could hold back the page's load until the popup is answered.
async function ask(): Promise<void> {
  const { result, isLightDismissed } = await showPopupAsync('sure');
  const isSent = await confirmAsync('Send the invoice?');
  const output = document.createElement('output');
  output.textContent = JSON.stringify({ result, isLightDismissed, isSent });
  document.body.append(output);
}

void ask();
