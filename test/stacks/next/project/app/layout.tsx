import type { ReactNode } from 'react';
import '../styles/theme.css.m4';

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
