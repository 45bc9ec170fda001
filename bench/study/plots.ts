import { init } from 'echarts'
import { excesses, type Done } from './tables'

/** Cost above the LP bound for each group of instances, as an SVG bar chart. */
export function excessPlot(groups: [string, Done[]][]): string {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: 900, height: 380 })
  chart.setOption({
    animation: false,
    backgroundColor: '#fff',
    color: ['#9aa4b1', '#d08a1d', '#1d5fc4'],
    legend: { top: 6, itemGap: 28 },
    grid: { left: 100, right: 20, top: 50, bottom: 110 },
    xAxis: { type: 'category', data: groups.map(([group]) => group), axisLabel: { rotate: 40, interval: 0 } },
    yAxis: { name: 'Cost above the LP bound, %', nameTextStyle: { align: 'left' } },
    series: ['published', 'nsga2', 'auto'].map((name, column) => ({
      name,
      type: 'bar',
      data: groups.map(([, done]) => 100 * excesses(done)[column] || null),
    })),
  })
  const svg = chart.renderToSVGString()
  chart.dispose()
  return svg
}
