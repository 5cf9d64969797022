// Only the parts of ECharts that are listed here are built in.
import { BarChart, BoxplotChart, LineChart, ScatterChart } from 'echarts/charts';
import {
  GridComponent,
  LegendComponent,
  MarkLineComponent,
  MarkPointComponent,
  TooltipComponent,
} from 'echarts/components';
import { use } from 'echarts/core';
import { LabelLayout } from 'echarts/features';
import { SVGRenderer } from 'echarts/renderers';

use([SVGRenderer, LabelLayout]);
use([BarChart, BoxplotChart, LineChart, ScatterChart]);
use([GridComponent, LegendComponent, MarkLineComponent, MarkPointComponent, TooltipComponent]);

export { init } from 'echarts/core';
