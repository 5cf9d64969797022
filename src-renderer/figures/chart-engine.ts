// ECharts is larger than the rest of the window, so a card imports this only once it has a chart to draw.
export { default as VChart } from 'vue-echarts';
export { chartSvg } from '#shared/drawing/chart-svg.ts';
