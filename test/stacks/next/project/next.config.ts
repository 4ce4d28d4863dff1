import m4 from 'unplugin-m4/next';

export default m4()({});
