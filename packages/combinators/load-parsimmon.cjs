// CommonJS, so that Parsimmon loads only when it is first needed, and bundlers still find it.

module.exports = () => require('parsimmon');
