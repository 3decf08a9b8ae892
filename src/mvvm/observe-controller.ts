import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { ObservableObject } from './observable-object.js';

/**
 * Re-renders a Lit element when an observable changes, while the element is connected.
 *
 * @example
 * #observer = new ObserveController(this, () => this.viewModel);
 */
export class ObserveController implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  readonly #getSource: () => ObservableObject | undefined;
  #isConnected = false;
  #unsubscribe: (() => void) | undefined;

  constructor(host: ReactiveControllerHost, getSource: () => ObservableObject | undefined) {
    this.#host = host;
    this.#getSource = getSource;
    host.addController(this);
  }

  hostConnected(): void {
    this.#isConnected = true;
    this.#host.requestUpdate(); // The host may have missed changes while it was disconnected.
  }

  hostUpdate(): void {
    this.#unsubscribe?.();
    if (this.#isConnected) {
      this.#unsubscribe = this.#getSource()?.subscribeWeak(this.#host, (host) => host.requestUpdate());
    }
  }

  hostDisconnected(): void {
    this.#isConnected = false;
    this.#unsubscribe?.();
  }
}
