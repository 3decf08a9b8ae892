/** The built-in text that popups show or announce. */
export interface PopupMessages {
  /** The button that confirms. */
  affirmative: string;
  /** The button that cancels. */
  negative: string;
  /** A close button, for screen readers. */
  close: string;
  /** The landmark that holds the toasts, for screen readers. */
  notifications?: string;
  /** The grip of a `movable` popup. */
  move?: string;
  /** The grip of a `resizable` popup, and the handle of a sheet that has snap points. */
  resize?: string;
  /** A page's back button, for screen readers. */
  back: string;
  /** A loader's text, and that of a list or a menu while it loads. */
  loading: string;
  /** A field's error, when `validate` returns `false`. */
  invalid: string;
  /** A number field's error, when its text is not a number. */
  notNumber?: string;
  /** A number field's error, when its text could mean either of two numbers, `{0}` and `{1}`. */
  whichNumber?: string;
  /** A field's error, when its initial text is shorter than `{0}`, its `minLength`. */
  tooShort?: string;
  /** A field's error, when its text is longer than `{0}`, its `maxLength`. */
  tooLong?: string;
  /** Shown in place of an empty list. */
  noChoices?: string;
  /** Shown when an update to a list leaves it unknown which choice the user had chosen. */
  chooseAgain?: string;
  /** The placeholder of a picker's search field. */
  search?: string;
  /** Announces that `{0}` choices match a search. */
  resultCount?: string;
  /** Shown when no choice matches a search. */
  noResults?: string;
  /** Says that `{0}` choices of a picker are checked. */
  selectedCount?: string;
  /** Shown when a search fails with an error that has no message. */
  searchFailed?: string;
  /** The button that repeats a load that failed. */
  retry?: string;
  /** A file field's error, when a file is not among `{0}`, its `accept`. */
  wrongFile?: string;
  /** The error of a week or month that the browser shows as text, when it is not written as `{0}` is. */
  wrongFormat?: string;
  /** The error of such a week or month, when it is before `{0}`, its `min`. */
  tooEarly?: string;
  /** The error of such a week or month, when it is after `{0}`, its `max`. */
  tooLate?: string;
}
