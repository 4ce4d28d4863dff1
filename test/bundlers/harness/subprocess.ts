// The other end of `inSubprocess`.
const [driverUrl, method, job] = process.argv.slice(2);
const { default: driver } = await import(driverUrl);

process.once('disconnect', () => process.exit());
if (method === 'build') {
  process.send!(await driver.build(JSON.parse(job)), () => process.exit());
} else {
  const started = driver.watch(JSON.parse(job), (outcome) => process.send!(outcome));
  process.once('message', async () => {
    const stop = await started;
    await stop();
    process.exit();
  });
}
