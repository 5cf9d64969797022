import { useLocalStorage } from '@vueuse/core';
import { reactive, type Ref } from 'vue';
import type { Figure } from '#shared/drawing/figure/figure.ts';
import {
  COLUMN_WIDTHS,
  DEFAULT_DPI,
  figureStyleSchema,
  type FigureFormat,
  type FigureStyle,
} from '#shared/drawing/figure/figure-style.ts';
import { parseInput } from '#shared/schemas.ts';
import { typedNumber } from '../controls/typed-number.ts';

/** As typed. */
export interface FigureForm extends Omit<Required<FigureStyle>, 'width' | 'height'> {
  width: string;
  height: string;
}

/** What holds for all of a paper's figures is kept from one to the next. */
type Habits = Pick<FigureForm, 'legend' | 'grey' | 'transparent' | 'dpi'> & { width: number; format: FigureFormat };

const FIRST_HABITS: Habits = {
  legend: true,
  grey: false,
  transparent: false,
  dpi: DEFAULT_DPI,
  width: COLUMN_WIDTHS[0].width,
  format: 'pdf',
};

export const habits: Ref<Habits> = useLocalStorage('sawfold.figure', FIRST_HABITS, { mergeDefaults: true });
/** So that the figure saved last can be saved in another format with nothing typed again. */
let last: { key: string; typed: Pick<FigureForm, 'title' | 'caption' | 'width' | 'height'> } | undefined;

const keyOf = ({ name, title, caption }: Figure): string => JSON.stringify([name, title, caption]);

export function formFor(figure: Figure): FigureForm {
  const { title, caption = '', switches } = figure;
  const { legend, grey, transparent, dpi, width } = habits.value;
  return reactive({
    ...{ legend, grey, transparent, dpi, labels: true, turned: true, rendered: false },
    beadNumbers: switches.beadNumbers ?? false,
    ...{ title, caption, width: String(Math.max(width, figure.width)), height: '' },
    ...(last?.key === keyOf(figure) && last.typed),
  });
}

export function styleOf(form: FigureForm): FigureStyle {
  const size = { width: typedNumber(form.width, 'width') ?? NaN, height: typedNumber(form.height, 'height') };
  return parseInput(figureStyleSchema, { ...form, ...size });
}

export function remember(figure: Figure, form: FigureForm, format: FigureFormat): void {
  const { legend, grey, transparent, dpi, title, caption, width, height } = form;
  const chosen = styleOf(form).width ?? figure.width;
  // A width that only this figure needed is no habit.
  const kept = chosen === figure.width && chosen > habits.value.width ? habits.value.width : chosen;
  habits.value = { legend, grey, transparent, dpi, format, width: kept };
  last = { key: keyOf(figure), typed: { title, caption, width, height } };
}
