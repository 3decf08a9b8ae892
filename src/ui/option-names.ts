/** The options that every ready-made popup takes, beside those of a showing. */
export const frameOptionNames = ['title', 'image', 'icon', 'footnote', 'classes'];
