// The classic syntax takes some of JavaScript for its own.
// Choose the code syntax, and m4 leaves these lines alone.
const first = queue.shift();
const price = format(total);

// What m4 cannot work out is reported where it stands.
const share = eval(100 / 0);
