import { mount } from 'svelte';
import { home } from './binding-page.mjs';
import Binding from './Binding.svelte';

mount(Binding, { target: home });
