/** Rolldown warns of a build that takes some seconds, which on a busy machine any build may. */
export const isAboutSpeed = (message) => /\[PLUGIN_TIMINGS\]|JavaScript callbacks ran for/.test(message);
