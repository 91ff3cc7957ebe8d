/** A lib may import itself and what is listed for it, and nothing else. */
function only(lib, ...allowed) {
  return {
    name: `${lib}-imports`,
    severity: 'error',
    from: { path: `^libs/${lib}/` },
    to: { pathNot: [`^libs/${lib}/`, ...allowed] },
  };
}

const packages = (...names) => `(^|/)node_modules/(@types/)?(${names.join('|')})/`;

module.exports = {
  forbidden: [
    only('domain', packages('luxon')),
    only(
      'application',
      '^libs/domain/',
      packages('@nestjs/(common|core|cqrs)', 'class-validator', 'class-transformer'),
      // automapper-ts is no ES module, so its one wrapper loads it with createRequire.
      '^(node:)?module$',
    ),
    {
      name: 'infrastructure-imports',
      severity: 'error',
      from: { path: '^libs/infrastructure/' },
      to: { path: '^(libs/api|apps|migrations)/' },
    },
    {
      name: 'api-imports',
      severity: 'error',
      from: { path: '^libs/api/' },
      to: {
        path: [
          '^(libs/(infrastructure|domain)|apps|migrations)/',
          packages('typeorm', 'mysql2', 'better-sqlite3'),
        ],
        pathNot: '^libs/domain/src/(kernel/(result|problem)|.*-errors)\\.ts$',
      },
    },
    {
      name: 'migrations-stand-alone',
      severity: 'error',
      from: { path: '^migrations/' },
      to: { path: '^(libs|apps)/' },
    },
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    { name: 'resolvable', severity: 'error', from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    exclude: '\\.spec\\.ts$',
    doNotFollow: 'node_modules',
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['types', 'import', 'node', 'default'],
    },
  },
};
