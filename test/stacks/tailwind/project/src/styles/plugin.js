export default ({ addBase }) => addBase({ '#script': { zIndex: '23' } });
