export const surface = 'sidebar';
