import { configure } from 'seqfuse';

configure({ compile: false });
