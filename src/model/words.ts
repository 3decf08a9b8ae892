/** The built-in words. */
export interface PopupMessages {
  /** The button that confirms. */
  affirmative: string;
  /** The button that backs out. */
  negative: string;
  /** A page's close button, for screen readers. */
  close: string;
  /** A page's back button, for screen readers. */
  back: string;
  /** A loader's text. */
  loading: string;
  /** A field's error, when `validate` gives `false`. */
  invalid: string;
}
