/** How many members of a large value the inspector asks for, and shows, at a time. */
export const PAGE_SIZE = 100;
