// These checks share the project of scratch.js, so that the library is packed once for them all.
await import('./tool-chains.js');
await import('./pruning.js');
await import('./pruning-safety.js');
await import('./react-native.js');
await import('./register.js');
await import('./messages.js');
await import('./coverage.js');
await import('./tsup.js');
