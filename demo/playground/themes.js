/** Each theme's `--popup-*` properties. One that sets the background sets the text too, to suit either colour scheme. */
export const themes = {
  default: {},
  paper: { background: '#fdf6e3', color: '#43341a', 'border-color': '#b89b5e', radius: '2px' },
  mint: { background: '#ddf7ec', color: '#0b3d2e', 'border-color': '#5cbf9b', radius: '24px' },
  night: { background: '#1e1b4b', color: '#e4e6ff', 'border-color': '#7a7ff0', radius: '10px' },
};
