import { createPinia } from 'pinia';
import { createApp } from 'vue';
import { notifyError } from './controls/feedback.ts';
import { useDrafts } from './curation/drafts.ts';
import AppFrame from './frame/AppFrame.vue';
import { router } from './router.ts';
import './theme/base.css';
import './theme/controls.css';
import './theme/fonts.ts';
import './theme/tables.css';

/** A click that fails for a reason nobody foresaw must not look like a click that did nothing. */
function report(error: unknown): void {
  console.error(error);
  notifyError(error);
}

const app = createApp(AppFrame);
app.config.errorHandler = report;
router.onError(report);
app.use(createPinia()).use(router).mount('#app');
// Saves what a crash left unsaved, whichever screen opens.
useDrafts();
