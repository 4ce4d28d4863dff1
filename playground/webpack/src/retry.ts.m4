m4_require(<~retry.m4~>)m4_dnl
export type Attempt = m4_for(N, 1, ATTEMPTS, <~N~>, <~ | ~>);

const delays = [m4_for(N, 1, ATTEMPTS, <~BACKOFF(N)~>, <~, ~>)];

export const describe = (attempt: Attempt): string => `Attempt ${attempt} of ATTEMPTS waits ${delays[attempt - 1]} ms`;
