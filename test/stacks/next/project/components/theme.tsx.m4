// A boundary that both a server component and client code import.
'use client';

import { createContext, type ReactNode } from 'react';

export const Theme = createContext('missing');

export function Provider({ children }: { children: ReactNode }) {
  return <Theme value="provided">{children}</Theme>;
}
