import { Links, Outlet, Scripts } from 'react-router';

export default function Root() {
  return (
    <html>
      <head>
        <link rel="icon" href="data:," />
        <Links />
      </head>
      <body>
        <Outlet />
        <Scripts />
      </body>
    </html>
  );
}
