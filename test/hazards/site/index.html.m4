include(`layout.m4')dnl
define(`PAGE', `index.html')dnl
<!doctype html>
<html lang="en">
HEAD(`Welcome')
<body>
<!-- The menu is the same on each page. -->
include(`nav.html')dnl
<h1 id="top">SITE</h1>
<div class="FACE() card FACE()-side"><img src="FACE().png" alt="The FACE of the boathouse"></div>
<p>We've rowed here since 1921 (that's eval(YEAR - 1921) years), and the members' bar is open to all.</p>
<p>Fees include coaching; see the index of events, or define your own course.NOTE(`Juniors pay $5, or less.')</p>
RULE
RULE(`class="wide"')
ifdef(`LIVE', `<script src="BASE/count.js" defer></script>', `<p class="banner">A draft, not for sharing</p>')
<p><a href="#top">Back to the top</a> &#8593;</p>
<ol>
undivert(1)dnl
</ol>
<footer>&copy; YEAR SITE</footer>
</body>
</html>
