m4_require(<~http.m4~>)m4_dnl
m4_dnl Edit anything. Untick TRACE below, and the logging goes.
const base = '/api/API_VERSION';
const timeout = MINUTES(2);

ENDPOINT(user, GET)
ENDPOINT(line item, DELETE)
function send(method: string, url: string) {
  LOG('sending, please wait', { method, url });
  const signal = AbortSignal.timeout(timeout);
  return fetch(url, { method, signal });
}
