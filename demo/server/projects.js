const samples = [
  { name: 'Website redesign', description: 'New home page, pricing and a faster checkout' },
  { name: 'Mobile app', description: 'Offline mode for the spring release' },
  { name: 'Help centre', description: 'Rewrite the twenty most read articles' },
  { name: 'Annual report', description: 'Figures, charts and the print edition' },
];

const maxLengths = { name: 60, description: 200 };

/** The app's data. It is kept in memory, so a restart brings the samples back. */
export class Projects {
  #byId = new Map();
  #nextId = 1;

  constructor() {
    for (const sample of samples) this.save(sample);
  }

  all() {
    return [...this.#byId.values()];
  }

  find(id) {
    return this.#byId.get(id);
  }

  /** A message for each field of a draft that cannot be saved, by the field's name. */
  validate(draft) {
    const errors = {};
    const name = draft.name.trim();
    const namesake = this.all().find(
      (other) => other.id !== draft.id && other.name.toLowerCase() === name.toLowerCase(),
    );
    if (!name) errors.name = 'Enter a name.';
    if (namesake) errors.name = `“${namesake.name}” already exists. Choose another name.`;
    for (const [field, max] of Object.entries(maxLengths)) {
      if (draft[field].trim().length > max) errors[field] = `Use ${max} characters or fewer.`;
    }
    return errors;
  }

  /** Adds a project, or changes the one that has this id. */
  save({ id = this.#nextId++, name, description }) {
    this.#byId.set(id, { id, name: name.trim(), description: description.trim() });
    return this.find(id);
  }

  delete(id) {
    this.#byId.delete(id);
  }
}
