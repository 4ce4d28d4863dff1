// Loaded into every Node process of a stack. Some tools look for updates whatever their settings say.
const dns = require('node:dns');

const { lookup } = dns;
const LOCAL = /^(?:localhost|127\.0\.0\.1|0\.0\.0\.0|::1?)$/;

dns.lookup = (host, ...rest) => {
  if (!host || LOCAL.test(host)) return lookup(host, ...rest);
  process.nextTick(rest.at(-1), Object.assign(new Error(`${host} is out of reach in tests`), { code: 'ENOTFOUND' }));
};
// `promisify` reads how to name the results from symbols on the function.
for (const key of Object.getOwnPropertySymbols(lookup)) dns.lookup[key] = lookup[key];
