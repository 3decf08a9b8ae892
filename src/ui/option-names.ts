/** The options that every ready-made popup accepts, in addition to `PopupOptions`. */
export const frameOptionNames = ['title', 'image', 'icon', 'footnote', 'classes'];
