import { showPopupAsync } from 'awaitable-popup';
import { vueContent } from 'awaitable-popup/vue';
import { createApp, defineAsyncComponent, h, inject, onMounted, onUnmounted, provide, ref } from 'vue';
import { fail, home, lastingPanel, loading, noteUnmount, offer, say, toastTasks } from './page.mjs';

const props = ['greeting', 'dismiss'];

function setup(given) {
  const user = inject('user');
  return () => h('button', { onClick: () => given.dismiss(`${given.greeting}, ${user}`) }, 'Answer');
}

const Plain = { props, setup };
const Async = {
  props,
  async setup(given) {
    const render = setup(given);
    await loading;
    return render;
  },
};

const Counter = {
  props: ['dismiss'],
  setup(given) {
    const user = inject('user');
    const count = ref(0);
    onUnmounted(noteUnmount);
    return () => [
      h('button', { id: 'count', onClick: () => count.value++ }, count.value),
      h('button', { id: 'done', onClick: () => given.dismiss(`${user}: ${count.value}`) }, 'Done'),
    ];
  },
};

const components = {
  Plain,
  Lazy: defineAsyncComponent(() => loading.then(() => Plain)),
  Async,
  'Async child': { props, setup: (given) => () => h('p', h(Async, { ...given })) },
  Inheriting: { extends: { props }, setup },
  Mixed: { mixins: [{ extends: { props: { greeting: String, dismiss: Function } } }], setup },
  Throwing: { setup: fail, render: () => h('p') },
  'Throwing in render': { render: fail },
  'Throwing late': { setup: () => loading.then(fail), render: () => h('p') },
  Unloadable: defineAsyncComponent(() => loading.then(fail)),
  'Throwing once shown': {
    setup() {
      onMounted(fail);
    },
    render: () => h('button', { onClick: fail }, 'Fail'),
  },
  Undeclared: defineAsyncComponent(() => Promise.resolve({ render: () => h('p', 'Hello') })),
};

const app = createApp({
  setup() {
    provide('user', 'Ada');
    const show = (component, options) => {
      const content = vueContent(component, ref({ greeting: 'Hello' }));
      return () => showPopupAsync(content, options);
    };
    const tasks = Object.fromEntries(Object.entries(components).map(([name, each]) => [name, show(each)]));
    const counter = vueContent(Counter);
    const toasts = toastTasks(
      () => counter,
      () => vueContent(components.Throwing),
    );
    offer({ ...tasks, ...toasts, Modeless: show(Plain, lastingPanel) });

    const open = ref(false);
    const onDismissed = ({ detail }) => {
      open.value = false;
      say(detail.result ?? detail.reason);
    };
    return () => [
      h('button', { id: 'menu-button', onClick: () => (open.value = true) }, 'Open menu'),
      h('app-popup', { id: 'menu', open: open.value, anchor: 'menu-button', size: '240 auto', onDismissed }, [
        h('button', { 'data-popup-dismiss': 'picked' }, 'Pick'),
      ]),
    ];
  },
});
app.config.errorHandler = (error) => console.error(`The app heard: ${error.message}`);
app.mount(home);
