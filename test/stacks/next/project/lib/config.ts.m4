m4_include(<~site.m4~>)m4_dnl
export const config: { greeting: string; answer: number; build: string; facts: string } = {
  greeting: 'GREETING',
  answer: TWICE(21),
  build: 'BUILD_ID',
  facts: 'FACTS',
};
export const hasSecret = m4_ifdef(<~TESTED_SECRET~>, true, false);
