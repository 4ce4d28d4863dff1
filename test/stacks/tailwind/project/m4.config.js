export default ({ ssr }) => ({ syntax: 'code', directives: 'src/**', defines: { SERVER: ssr, WIDE: false } });
