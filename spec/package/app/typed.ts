import { seq } from 'seqfuse';

const lengthOf = (word: string): number => word.length;
const total: number = seq<string>(['a', 'bc']).map(lengthOf).sum();
console.log(total);
