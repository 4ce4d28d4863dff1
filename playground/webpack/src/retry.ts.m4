m4_include(<~retry.m4~>)m4_dnl
export type Attempt = RANGE(1, ATTEMPTS, <~m4_eval~>, <~ | ~>);

const delays = [RANGE(1, ATTEMPTS, <~BACKOFF~>, <~, ~>)];

export const describe = (attempt: Attempt): string => `Attempt ${attempt} of ATTEMPTS waits ${delays[attempt - 1]} ms`;
