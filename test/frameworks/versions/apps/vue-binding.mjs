import { Popup, usePopup } from 'awaitable-popup/vue';
import { createApp, h, inject, KeepAlive, provide, reactive, ref, watch } from 'vue';
import { expose, home, initialState, onEvent } from './binding-page.mjs';

const state = reactive({ ...initialState, isAway: false, other: undefined, isOtherOpen: false });

const Plain = {
  props: ['greeting', 'dismiss'],
  setup(props) {
    const user = inject('user');
    return () => h('button', { onClick: () => props.dismiss(`${props.greeting}, ${user}`) }, 'Answer');
  },
};

const Caller = {
  setup() {
    expose({ ask: usePopup(Plain, { className: 'asked', size: 300 }) });
    return () => null;
  },
};

const listeners = Object.fromEntries(
  ['onOpening', 'onOpened', 'onDismissing', 'onDismissed', 'onClosed'].map((name) => [name, onEvent]),
);

const slots = {
  header: () => h('h2', 'Rename'),
  default: () => h('input', { id: 'name' }),
  footer: ({ dismiss }) => h('button', { onClick: () => dismiss('saved') }, 'Save'),
};

function setOpen(isOpen) {
  if (window.deferState) window.deferState(() => (state.open = isOpen));
  else state.open = isOpen;
}

function renderOther() {
  const binding = { open: state.isOtherOpen, 'onUpdate:open': (isOpen) => (state.isOtherOpen = isOpen) };
  return h(Popup, { id: 'other', label: 'Other', ...binding, ...state.other }, { footer: slots.footer });
}

const Page = {
  setup() {
    provide('user', 'Ada');
    const popup = ref();
    watch(
      () => state.effect,
      (effect) => effect(),
    );
    expose({ getElement: () => popup.value.element });

    function renderBound() {
      const { open, keepMounted, closeButton, size, whenBusy } = state;
      // `closeButton` is left out altogether, because that is when Vue would make a Boolean prop false.
      const settings = { open, keepMounted, size, whenBusy, ...(closeButton === undefined ? {} : { closeButton }) };
      const attributes = { id: 'bound', class: 'mine', ref: popup };
      return h(Popup, { ...attributes, ...settings, ...listeners, 'onUpdate:open': setOpen }, slots);
    }

    return () =>
      h('div', [
        h('p', { id: 'state' }, String(state.open)),
        h('button', { onClick: () => (state.open = true) }, 'Open'),
        h('button', { 'data-popup-show': 'bound' }, 'Show'),
        state.hasPopup ? renderBound() : null,
        state.hasCaller ? h(Caller) : null,
        state.other ? renderOther() : null,
      ]);
  },
};

const Away = { render: () => h('p', { id: 'away' }, 'Away') };

createApp(() => h(KeepAlive, null, [h(state.isAway ? Away : Page)])).mount(home);
expose({ setState: (changes) => Object.assign(state, changes), usePopup });
