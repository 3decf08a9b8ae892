import { renderToString } from 'react-dom/server';
import { App } from './app';

export async function render(url: string): Promise<string> {
  return renderToString(<App url={url} />);
}
