import type { Component } from 'svelte';
import type { PopupProps } from './svelte.js';

/**
 * A popup whose `open` can be bound. Its content is mounted only while it shows.
 *
 * @example
 * <Popup bind:open={isOpen}>Hello</Popup>
 */
declare const Popup: Component<PopupProps, object, 'open' | 'element'>;

export default Popup;
