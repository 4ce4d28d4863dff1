m4_include(<~theme.m4~>)m4_dnl
<!doctype html>
<link rel="icon" href="data:," />
<link rel="stylesheet" href="/src/app.css" />
<p id="page" class="pt-STEP"></p>
<p id="script"></p>
<script type="module" src="/src/main.js"></script>
