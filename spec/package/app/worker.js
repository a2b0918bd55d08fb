import { failure, results } from './pipelines.js';

export default {
  test: () => console.log(JSON.stringify(results())),
  failure,
};
