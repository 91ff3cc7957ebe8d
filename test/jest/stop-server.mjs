export default async function stopServer() {
  await globalThis.stopServer();
}
