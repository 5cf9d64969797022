import * as fc from 'fast-check';

// A property test fails on every machine or on none.
fc.configureGlobal({ seed: 2014 });
