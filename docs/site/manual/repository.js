/** The address of the repository, if the build runs in the CI of GitHub or GitLab. The project itself names none. */
export function repositoryAddress(env = process.env) {
  if (env.GITHUB_SERVER_URL && env.GITHUB_REPOSITORY) return `${env.GITHUB_SERVER_URL}/${env.GITHUB_REPOSITORY}`;
  return env.CI_PROJECT_URL || undefined;
}
