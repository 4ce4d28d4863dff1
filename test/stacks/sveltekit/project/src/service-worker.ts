// m4_if(SERVER)
console.log('dropped-worker');
// m4_endif
self.addEventListener('install', () => {});
