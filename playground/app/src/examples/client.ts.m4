m4_include(<~http.m4~>)m4_dnl
m4_dnl Edit anything. Untick TRACE below, and the logging goes.
const base = '/api/API_VERSION';
const timeout = MINUTES(2);

ENDPOINT(<~user~>, <~GET~>)
ENDPOINT(<~invoice~>, <~DELETE~>)
function send(method: string, url: string) {
m4_ifdef(<~TRACE~>, <~  console.debug(`${method} ${url}`);
~>)m4_dnl
  const signal = AbortSignal.timeout(timeout);
  return fetch(url, { method, signal });
}
