import { DARK_PALETTE, LIGHT_PALETTE } from '#shared/drawing/palette.ts';

/** Each is also a CSS variable of the same name. Every text colour reads at 4.5:1 on every ground. */
export const LIGHT_COLOURS = {
  page: '#f3f5f8',
  surface: LIGHT_PALETTE.paper,
  raised: '#ffffff',
  sunken: '#eef1f5',
  border: LIGHT_PALETTE.rule,
  'border-strong': '#b9c2ce',
  text: LIGHT_PALETTE.ink,
  'text-muted': LIGHT_PALETTE.muted,
  accent: '#0b66a8',
  'accent-hover': '#09558d',
  'accent-soft': '#e4f0fa',
  'on-accent': '#ffffff',
  good: '#066a4e',
  'good-soft': '#e0f4ed',
  warning: '#8a4d00',
  'warning-soft': '#fdf0d9',
  danger: '#b01e35',
  'danger-soft': '#fce9ec',
};

export type Colours = typeof LIGHT_COLOURS;

export const DARK_COLOURS: Colours = {
  page: '#12161c',
  surface: DARK_PALETTE.paper,
  raised: '#242b35',
  sunken: '#252c37',
  border: DARK_PALETTE.rule,
  'border-strong': '#4b5667',
  text: DARK_PALETTE.ink,
  'text-muted': DARK_PALETTE.muted,
  accent: '#6cb8ee',
  'accent-hover': '#94ccf4',
  'accent-soft': '#1b3145',
  'on-accent': '#0c1620',
  good: '#5fd0aa',
  'good-soft': '#16332d',
  warning: '#f2b85c',
  'warning-soft': '#382c17',
  danger: '#ff96a2',
  'danger-soft': '#3d2027',
};
