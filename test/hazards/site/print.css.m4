/* Harbour */
.dot { background: url`(data:,'undivert(dot.b64)`)'; }
.logo::after { content: "include(footer.txt)"; }
a { color: #000; }
