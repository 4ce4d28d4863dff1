m4_require(<~shop.m4~>)m4_dnl
export const cartLifetime: number = MINUTES(30);

export function checkoutUrl(host: string): string {
  // m4_if(VERBOSE)
  console.log(`Checking out at ${host}`);
  // m4_endif
  return `https://${host}/API_VERSION/checkout`;
}
