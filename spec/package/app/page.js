import { violationsSoFar } from '../violations.js';
import { results } from './pipelines.js';

const answers = results();
globalThis.outcome = violationsSoFar().then((violations) => ({ answers, violations }));
