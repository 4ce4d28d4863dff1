export default { syntax: 'code' };
