// web/build.js links the stylesheets that a page imports.
declare module '*.css';
