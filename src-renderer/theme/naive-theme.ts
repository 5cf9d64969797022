import type { GlobalThemeOverrides } from 'naive-ui';
import { SCREEN_FONT, type Colours } from './colours.ts';

function role(name: string, colour: string, hover = colour): Record<string, string> {
  return {
    [`${name}Color`]: colour,
    [`${name}ColorHover`]: hover,
    [`${name}ColorPressed`]: hover,
    [`${name}ColorSuppl`]: colour,
  };
}

/** Makes naive-ui's components look like ours. */
export function naiveOverrides(colours: Colours): GlobalThemeOverrides {
  const { accent, surface, raised, sunken, text, border } = colours;
  const muted = colours['text-muted'];
  const outline = `1px solid ${colours['border-strong']}`;
  return {
    common: {
      ...role('primary', accent, colours['accent-hover']),
      ...role('info', accent, colours['accent-hover']),
      ...role('success', colours.good),
      ...role('warning', colours.warning),
      ...role('error', colours.danger),
      fontFamily: SCREEN_FONT,
      fontFamilyMono: 'var(--font-mono)',
      fontWeightStrong: '600',
      fontSize: '13px',
      fontSizeSmall: '13px',
      fontSizeMedium: '13px',
      lineHeight: '1.45',
      heightSmall: '26px',
      heightMedium: '30px',
      heightLarge: '36px',
      borderRadius: '6px',
      borderRadiusSmall: '4px',
      bodyColor: colours.page,
      cardColor: surface,
      modalColor: surface,
      popoverColor: raised,
      tableColor: surface,
      tableHeaderColor: surface,
      inputColor: surface,
      actionColor: sunken,
      textColorBase: text,
      textColor1: text,
      textColor2: text,
      textColor3: muted,
      placeholderColor: muted,
      iconColor: muted,
      borderColor: colours['border-strong'],
      dividerColor: border,
    },
    Button: {
      fontWeight: '500',
      paddingMedium: '0 12px',
      color: surface,
      colorHover: surface,
      colorFocus: surface,
      iconSizeSmall: '15px',
      iconSizeMedium: '16px',
    },
    Input: { border: outline, colorFocus: surface, paddingMedium: '0 9px' },
    InternalSelection: { border: outline },
    Dropdown: { optionHeightMedium: '30px' },
    Tooltip: { color: text, textColor: surface, padding: '5px 9px' },
  };
}
