import type { InjectionKey } from 'vue';

/** For a card that names a file after its screen. */
export const SCREEN_TITLE: InjectionKey<() => string> = Symbol('screen title');
