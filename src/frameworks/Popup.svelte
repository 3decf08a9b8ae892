<svelte:options runes />

<script>
  import { flushSync, untrack } from 'svelte';
  import { bindPopup, splitSettings } from './bind-popup.js';
  import { styleSlotWrapper } from './slot-wrapper.js';

  let {
    open = $bindable(),
    element = $bindable(),
    tag = 'app-popup',
    keepMounted = false,
    header,
    footer,
    children,
    ...rest
  } = $props();

  const split = $derived(splitSettings(rest));
  let isShowing = $state(false);
  /** It changes after each showing, so that the content is new even if the popup opens again at once. */
  let contentKey = $state(0);

  const dismiss = (result) => element.dismiss(result);

  function connect(popup) {
    const mounted = new AbortController();
    const component = {
      getOpen: () => Boolean(open),
      setOpen: (isOpen) => untrack(() => (open = isOpen)),
      mountContent() {
        untrack(() => (isShowing = true));
        flushSync();
      },
      unmountContent: () =>
        untrack(() => {
          isShowing = false;
          if (!keepMounted) contentKey++;
        }),
    };
    const update = bindPopup(popup, component, mounted.signal);
    $effect(() => {
      const settings = { ...split.settings, open };
      untrack(() => update(settings));
    });
    return { destroy: () => mounted.abort() };
  }
</script>

<svelte:element this={tag} {...split.attributes} bind:this={element} use:connect>
  {#if isShowing || keepMounted}
    {#key contentKey}
      {#if header}<div {...{ slot: 'header' }} use:styleSlotWrapper>{@render header({ dismiss })}</div>{/if}
      {@render children?.({ dismiss })}
      {#if footer}<div {...{ slot: 'footer' }} use:styleSlotWrapper>{@render footer({ dismiss })}</div>{/if}
    {/key}
  {/if}
</svelte:element>
