import { html } from 'lit';

const icon = (path) => html`<svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d=${path} /></svg>`;

export const icons = {
  folders: icon('M3 5h14M3 10h14M3 15h14'),
  check: icon('M16 10a6 6 0 1 1-2-4.5L16 7.5M16 3.5v4h-4'),
  filter: icon('M3 5h14M6 10h8M8.5 15h3'),
  search: icon('M14 9A5 5 0 1 1 4 9a5 5 0 0 1 10 0zM12.6 12.6 17 17'),
  options: icon('M3 6h7M14 6h3M14 6a2 2 0 1 1-4 0 2 2 0 0 1 4 0zM3 14h3M10 14h7M10 14a2 2 0 1 1-4 0 2 2 0 0 1 4 0z'),
  photo: icon('M3 4h14v12H3zM3 14l4.5-5 4 4.5 2-2L17 15'),
  notes: icon('M4 4h12v8l-4 4H4zM16 12h-4v4'),
  away: icon('M16 12A6.5 6.5 0 1 1 8 4a6 6 0 0 0 8 8z'),
  help: icon('M17 10a7 7 0 1 1-14 0 7 7 0 0 1 14 0zM8 8.2a2 2 0 1 1 3 1.7c-.6.4-1 .7-1 1.3M10 13.5v.1'),
  delete: icon('M4 6h12M8 6V4h4v2M5.5 6l.7 10h7.6l.7-10'),
  more: icon('M4.5 9.5v1h1v-1zM9.5 9.5v1h1v-1zM14.5 9.5v1h1v-1z'),
  star: icon('m10 3 2.2 4.5 4.8.7-3.5 3.4.8 4.9-4.3-2.3-4.3 2.3.8-4.9L3 8.2l4.8-.7z'),
};
