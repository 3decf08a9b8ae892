import { cdp } from './input.js';

/** What Chromium tells assistive technology of each node that it does not ignore. Needs `supports.cdp`. */
export async function accessibilityTree() {
  const { nodes } = await cdp('Accessibility.getFullAXTree');
  return nodes
    .filter(({ ignored }) => !ignored)
    .map(({ role, name, description, properties = [] }) => ({
      ...Object.fromEntries(properties.map((property) => [property.name, property.value.value])),
      role: role?.value,
      name: name?.value,
      description: description?.value,
    }));
}
