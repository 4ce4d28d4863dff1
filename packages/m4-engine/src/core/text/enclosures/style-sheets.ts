/** Whether a file's name says that its host language is CSS or one built on it. */
export const isStyleSheet = (name: string): boolean =>
  /\.(?:css|pcss|postcss|scss|sass|less|styl)(?:\.m4)?$/i.test(name);
