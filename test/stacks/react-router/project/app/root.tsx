import { Links, Outlet, Scripts } from 'react-router';

export default function Root() {
  return (
    <html>
      <head>
        <link rel="icon" href="data:," />
        <Links />
      </head>
      <body>
        {/* m4_if(PLAN == 'free') */}
        <p>dropped-layout</p>
        {/* m4_endif */}
        <Outlet />
        <Scripts />
      </body>
    </html>
  );
}
