import type { EChartsOption } from 'echarts';
import { withRoom } from './chart-room.ts';
import { chartTheme } from './chart-theme.ts';
import { rounded } from './markup.ts';
import { LIGHT_PALETTE } from './palette.ts';
import { init } from './echarts.ts';

/** Only browsers read #rrggbbaa. Drawing programs and our PDF writer paint it black. */
function withPlainColours(svg: string): string {
  return svg.replace(/<[^>]*="#[\da-f]{8}"[^>]*>/gi, (tag) => {
    for (const [whole, paint, colour, alpha] of tag.matchAll(/ (fill|stroke)="(#[\da-f]{6})([\da-f]{2})"/gi)) {
      const [given, share] = new RegExp(` ${paint}-opacity="([^"]*)"`).exec(tag) ?? ['', 1];
      const opacity = rounded((Number(share) * parseInt(alpha, 16)) / 255);
      tag = tag.replace(given, '').replace(whole, ` ${paint}="${colour}" ${paint}-opacity="${opacity}"`);
    }
    return tag;
  });
}

/** A chart as a file for a paper: on white, whatever the window's theme. */
export function chartSvg(option: EChartsOption, width: number, height: number): string {
  const chart = init(null, chartTheme(LIGHT_PALETTE), { renderer: 'svg', ssr: true, width, height });
  try {
    chart.setOption({ ...withRoom(option, width), animation: false, backgroundColor: LIGHT_PALETTE.paper });
    return withPlainColours(chart.renderToSVGString());
  } finally {
    chart.dispose();
  }
}
