import type { EChartsOption } from 'echarts';
import { withRoom } from './chart-room.ts';
import { chartTheme } from './chart-theme.ts';
import { LIGHT_PALETTE } from './palette.ts';
import { init } from './echarts.ts';

/** A chart as a file for a paper: on white, whatever the window's theme. */
export function chartSvg(option: EChartsOption, width: number, height: number): string {
  const chart = init(null, chartTheme(LIGHT_PALETTE), { renderer: 'svg', ssr: true, width, height });
  try {
    chart.setOption({ ...withRoom(option, width), animation: false, backgroundColor: LIGHT_PALETTE.paper });
    return chart.renderToSVGString();
  } finally {
    chart.dispose();
  }
}
