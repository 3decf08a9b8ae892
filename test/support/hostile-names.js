/** Every name by which a field can hide a member of its form. */
export const hostileNames = [];
for (let level = HTMLFormElement.prototype; level; level = Object.getPrototypeOf(level)) {
  hostileNames.push(...Object.getOwnPropertyNames(level));
}
hostileNames.push('host', 'showAsync', 'then', 'x', 'y');
