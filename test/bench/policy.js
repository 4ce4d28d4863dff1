// An input shaped like SELinux's reference policy, which is built with `m4 -s`: thousands of documented interfaces that
// call each other, and modules whose one-line calls expand to hundreds of lines, each of which gets a `#line`.

const times = (count, piece) => Array.from({ length: Math.round(count) }, (_, index) => piece(index)).join('');

const INTERFACES = 8000;
/** The interfaces in one layer call those of the layer before. */
const LAYER = INTERFACES / 4;

const SUPPORT = `define(\`depth', 0)
define(\`remark', \`
##### $2 at depth $1
')
define(\`needs', \`ifdef(\`modular', \`require {$1}', \`
	$1
')')
define(\`may_read', \`{ getattr open read lock ioctl }')
define(\`may_list', \`{ getattr open search }')
`;

const spread = (number, bound) => (Math.imul(number + 1, 0x9e3779b1) >>> 8) % bound;

function anInterface(index) {
  const layer = Math.floor(index / LAYER);
  const callee = (nth) => `grant_access_to_part_${(layer - 1) * LAYER + spread(index * 3 + nth, LAYER)}`;
  const calls = layer === 0 ? '' : times(2, (nth) => `	${callee(nth)}($1)\n`);
  return `
########################################
## <summary>
##	Lets a domain read the files of part ${index}, and search the folders that hold them.
## </summary>
## <param name="domain">
##	<summary>
##	The domain that is given the access.
##	</summary>
## </param>
#
define(\`grant_access_to_part_${index}', \` dnl
	pushdef(\`depth', incr(depth)) dnl
	remark(depth, begin \`grant_access_to_part_${index}'($*)) dnl
	needs(\`
		type part_${index}_t;
	')

	allow $1 part_${index}_t:dir may_list;
	allow $1 part_${index}_t:file may_read;
${calls} dnl
	popdef(\`depth') dnl
	remark(depth, end \`grant_access_to_part_${index}'($*)) dnl
')
`;
}

/** About 40 MB of output under `-s`. */
export function policy(scale) {
  const call = (index) => `grant_access_to_part_${spread(index, INTERFACES)}(program_${index >> 5}_t)\n`;
  return `divert(-1)\n${SUPPORT}${times(INTERFACES, anInterface)}divert(0)dnl\n${times(13_300 * scale, call)}`;
}
