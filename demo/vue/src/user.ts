import type { InjectionKey } from 'vue';

export const userKey: InjectionKey<string> = Symbol('user');
