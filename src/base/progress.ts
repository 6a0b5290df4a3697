/** Hears how many pixels of a long piece of work are done. */
export type Progress = (done: number, total: number) => void;
