import { render as renderComponent } from 'svelte/server';
import App from './App.svelte';

export async function render(url: string) {
  return renderComponent(App, { props: { url } }).body;
}
