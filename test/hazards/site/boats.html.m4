include(layout.m4)dnl
define(PAGE, boats.html)dnl
define(`ROW', `<tr><td>$1</td><td>format(`%.1f', $2) m</td><td>translit(`$3', `a-z', `A-Z')</td></tr>')dnl
define(`ITEM', `<li>$1</li>')dnl
<!doctype html>
HEAD(Boats)
<header>include(nav.html)</header>
<table>
ROW(`Heron, a single', 8.2, scull)
ROW(`Tern (a pair)', 10.4, sweep)
</table>
<ul>EACH(`ITEM', `Life jackets', `Lights, red and green')</ul>
<p>There ifelse(eval(2 > 1), 1, `are', `is') len(`ab') boats. Write `ROW' to add one.</p>
<script>
  document.querySelector("table").addEventListener("click", (event) => console.log(event.target, "FACE"));
</script>
