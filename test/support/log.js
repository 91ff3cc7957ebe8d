/** What a service has logged so far, one object for each line. */
export function logOf(service) {
  const lines = service.output().split('\n').slice(0, -1);
  return lines.filter((line) => line.startsWith('{')).map((line) => JSON.parse(line));
}

/** `['down', 'back']` for a dependency that has had one outage. */
export function outagesOf(service, dependency) {
  const lines = logOf(service).filter((line) => line.dependency === dependency);
  return lines.map(({ msg }) => msg.split(' ').at(-1));
}
