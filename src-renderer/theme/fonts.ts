import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';

// The build makes this file, from src-shared/typeface/signs.ts.
document.fonts.add(new FontFace('Sawfold Signs', 'url(./assets/signs.ttf)', { weight: '100 900' }));

/** A browser fetches a font only once it shows, so whatever measures text before drawing it must wait for this. */
export async function fontsLoaded(): Promise<void> {
  await Promise.allSettled(
    [...document.fonts].filter(({ family }) => !family.includes('Mono')).map((face) => face.load()),
  );
}
