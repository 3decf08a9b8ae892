/** Carries the calls of test/support/input.js to the driver of the page that made them. */
export function driverPlugin() {
  return {
    name: 'driver',
    async executeCommand({ command, payload, session }) {
      if (command !== 'driver') return undefined;
      const engine = session.browser.name;
      const driver = session.browser.driverOf(session.id);
      const { method, args } = payload;
      if (method === 'describe') return { value: { engine, supports: driver.supports } };
      // Errors travel as values, or the runner would print each one a second time.
      if (!driver[method]) return { error: `The ${engine} driver has no ${method}(). Check \`supports\` first.` };
      try {
        return { value: await driver[method](...args) };
      } catch (error) {
        return { error: `${method}(): ${error.message}` };
      }
    },
  };
}
