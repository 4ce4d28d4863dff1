m4_include(<~shop.m4~>)m4_dnl
export const cartLifetime: number = MINUTES(30);

export function checkoutUrl(host: string): string {
m4_ifdef(<~VERBOSE~>, <~m4_dnl
  console.log(`Checking out at ${host}`);
~>)m4_dnl
  return `https://${host}/API_VERSION/checkout`;
}
