export const surface = 'toolbar';
