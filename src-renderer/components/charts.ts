import { formatNumber } from '@shared/presentation/wording'
import { LineChart, ScatterChart } from 'echarts/charts'
import { GridComponent, LegendComponent, TooltipComponent, VisualMapContinuousComponent } from 'echarts/components'
import { use, type EChartsCoreOption } from 'echarts/core'
import { LabelLayout } from 'echarts/features'
import { SVGRenderer } from 'echarts/renderers'
import type { Palette } from '../theme/palette'

export { default as VChart } from 'vue-echarts'

use([
  LineChart,
  ScatterChart,
  GridComponent,
  LegendComponent,
  TooltipComponent,
  VisualMapContinuousComponent,
  LabelLayout,
  SVGRenderer,
])

/** The axes, legend and tooltip that all charts share. */
export function chartFrame(
  palette: Palette,
  across: string,
  up: string,
): EChartsCoreOption & { grid: object; legend: object; tooltip: object; xAxis: { axisLabel?: object }; yAxis: object } {
  const axis = (name: string): object => ({
    type: 'value',
    scale: true,
    name,
    nameLocation: 'middle',
    nameGap: 28,
    nameTextStyle: { color: palette.textMuted },
    axisLabel: { color: palette.textMuted, formatter: (value: number) => formatNumber(value, 3), hideOverlap: true },
    axisLine: { onZero: false, lineStyle: { color: palette.borderStrong } },
    splitLine: { lineStyle: { color: palette.border, opacity: 0.6 } },
  })
  return {
    animation: false,
    textStyle: { fontFamily: getComputedStyle(document.body).fontFamily },
    grid: { left: 16, right: 28, top: 44, bottom: 12, outerBoundsMode: 'same', outerBoundsContain: 'all' },
    legend: { top: 6, type: 'scroll', textStyle: { color: palette.text }, pageTextStyle: { color: palette.text } },
    // Drawn as text and not as HTML, so a user's labels can never become markup.
    tooltip: {
      renderMode: 'richText',
      confine: true,
      backgroundColor: palette.surfaceRaised,
      borderColor: palette.border,
      textStyle: { color: palette.text },
    },
    xAxis: axis(across),
    yAxis: axis(up),
  }
}
