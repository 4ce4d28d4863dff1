export const double = (n = PORT) => n * 2;
