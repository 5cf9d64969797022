const ENTITIES: Readonly<Record<string, string>> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": '#39' };
/** XML has no way to write these, and one of them would make the whole file unreadable. */
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Makes any text safe as content or as a quoted attribute, in SVG and HTML alike. */
export function escapeMarkup(text: string): string {
  return text.replace(NOT_XML, '\ufffd').replace(/[&<>"']/g, (sign) => `&${ENTITIES[sign]};`);
}

type Attributes = Readonly<Record<string, string | number | undefined>>;

export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

/** Attributes are escaped here. `content` is markup, so text must pass through `escapeMarkup` first. */
export function element(name: string, attributes: Attributes, content = ''): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) tag += ` ${key}="${typeof value === 'number' ? rounded(value) : escapeMarkup(value)}"`;
  }
  return content ? `${tag}>${content}</${name}>` : `${tag}/>`;
}
