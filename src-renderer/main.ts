import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import AppFrame from './frame/AppFrame.vue';
import { router } from './router.ts';
import './theme/base.css';
import './theme/tables.css';

createApp(AppFrame).use(createPinia()).use(router).mount('#app');
