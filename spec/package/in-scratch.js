// These checks share the project of scratch.js, so that the library is packed once for them all.
await import('./tool-chains.js');
await import('./pruning.js');
await import('./react-native.js');
