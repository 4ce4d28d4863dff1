<title>Harbour, YEAR</title>
<p>Please see include(footer.txt) for more, or read undivert(footer.txt) again.</p>
