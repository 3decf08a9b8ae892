/**
 * CSS that every ready-made popup gets, whether or not its own content needs it. The main entry point puts the styles of
 * fields and loaders here, because an app's rich message may use their classes, such as `popup-input`.
 */
export const extraFrameStyles = new Set<string>();
