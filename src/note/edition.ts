export const EDITIONS = ["solutions", "questions", "answers", "practice"] as const;

export type Edition = (typeof EDITIONS)[number];
