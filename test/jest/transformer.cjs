const { readFileSync } = require('node:fs');
const { createTransformer } = require('@swc/jest');

const { jsc } = JSON.parse(readFileSync(`${__dirname}/../../.swcrc`, 'utf8'));
const swc = createTransformer({ jsc, swcrc: false });

/** Compiles as the build does, and hands the imports that `native` matches to Node's own loader. */
module.exports = {
  getCacheKey: (source, file, options) =>
    swc.getCacheKey(source + JSON.stringify(options.transformerConfig), file, options),

  process(source, file, options) {
    const native = new RegExp(options.transformerConfig.native);
    const { code, map } = swc.process(source, file, options);
    const redirect = (call, name) => (native.test(name) ? `nativeRequire("${name}")` : call);
    return { code: code.replace(/\brequire\("([^"]+)"\)/g, redirect), map };
  },
};
