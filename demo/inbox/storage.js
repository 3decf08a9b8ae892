// What the user has written outlasts a reload, or a visit to another site, until the tab is closed.
// A browser that blocks storage throws, and the text then lasts only as long as the page.

export function load(name) {
  try {
    return JSON.parse(sessionStorage.getItem(`inbox-${name}`));
  } catch {
    return null;
  }
}

export function store(name, value) {
  try {
    sessionStorage.setItem(`inbox-${name}`, JSON.stringify(value));
  } catch {
    // See above.
  }
}
