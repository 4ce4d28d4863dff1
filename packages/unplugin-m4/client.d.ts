// Types for imports of m4 files that are not scripts. The first pattern that matches counts.

declare module '*.module.css.m4' {
  const classes: { readonly [name: string]: string };
  export default classes;
}
declare module '*.m4.module.css' {
  const classes: { readonly [name: string]: string };
  export default classes;
}
declare module '*.module.scss.m4' {
  const classes: { readonly [name: string]: string };
  export default classes;
}
declare module '*.module.sass.m4' {
  const classes: { readonly [name: string]: string };
  export default classes;
}
declare module '*.module.less.m4' {
  const classes: { readonly [name: string]: string };
  export default classes;
}

declare module '*.css.m4' {}
declare module '*.scss.m4' {}
declare module '*.sass.m4' {}
declare module '*.less.m4' {}
declare module '*.m4.css' {}

declare module '*.m4?raw' {
  const text: string;
  export default text;
}
declare module '*.m4?inline' {
  const text: string;
  export default text;
}
declare module '*.m4?url' {
  const url: string;
  export default url;
}
declare module '*.m4.css?raw' {
  const text: string;
  export default text;
}
declare module '*.m4.css?inline' {
  const text: string;
  export default text;
}
declare module '*.m4.css?url' {
  const url: string;
  export default url;
}
