m4_require(<~shop.m4~>)m4_dnl
export const cartLifetime: number = MINUTES(30);

export function checkoutUrl(host: string): string {
m4_iftrue(<~VERBOSE~>, <~m4_dnl
  console.log(`Checking out at ${host}`);
~>)m4_dnl
  return `https://${host}/API_VERSION/checkout`;
}
