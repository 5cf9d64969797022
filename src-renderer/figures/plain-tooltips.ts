import type { EChartsOption } from 'echarts';

function asText(text: unknown): HTMLElement {
  const block = document.createElement('div');
  block.style.cssText = 'max-width: 360px; white-space: pre-line; overflow-wrap: anywhere';
  block.textContent = String(text);
  return block;
}

function guarded<Owner extends object>(owner: Owner): Owner {
  const { tooltip } = owner as { tooltip?: { formatter?: unknown } };
  const formatter = tooltip?.formatter;
  if (typeof formatter !== 'function') return owner;
  return { ...owner, tooltip: { ...tooltip, formatter: (...given: unknown[]) => asText(formatter(...given)) } };
}

/** ECharts escapes names itself, but takes what a formatter function returns for HTML. Here that is plain text. */
export function withPlainTooltips(option: EChartsOption): EChartsOption {
  return { ...guarded(option), series: [option.series ?? []].flat().map(guarded) };
}
