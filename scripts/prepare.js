// To install from git, npm first runs a second npm in a temporary clone, which calls this too, and may do so
// twice at once. The first npm calls it again afterwards, and that is the time to build.
if (!process.env._PACOTE_NO_PREPARE_) await import('./build.js');
