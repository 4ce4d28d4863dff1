const { classes } = await import('./classes.ts.m4');

document.querySelector('#script').className = classes;
