/** Carries every call of the contract, as a method's name and JSON text. */
export const CALL_CHANNEL = 'sawfold:call';
