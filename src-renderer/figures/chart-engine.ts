// ECharts is larger than the rest of the window, so a card imports this only once it has a chart to draw.
import { setPlatformAPI } from 'echarts/core';
import { LINE_HEIGHT } from '#shared/drawing/chart-theme.ts';
import { fontsLoaded } from '../theme/fonts.ts';

export { default as VChart } from 'vue-echarts';
export { withRoom } from '#shared/drawing/chart-room.ts';
export { chartFigure } from '#shared/drawing/figure/chart-figure.ts';

/** ECharts takes this character's width for the height of a line, and that is whatever the system's fonts make it. */
const LINE_GAUGE = '国';
const ruler = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;

setPlatformAPI({
  measureText(text, font = '12px sans-serif') {
    if (text === LINE_GAUGE) return { width: LINE_HEIGHT * Number(/([\d.]+)px/.exec(font)?.[1] ?? 12) };
    ruler.font = font;
    return ruler.measureText(text);
  },
});

// It also keeps every width that it has measured, so it must never measure a stand-in font.
await fontsLoaded();
