/** A problem that whoever runs Matric can put right. The command prints its message alone. */
export class OperatorError extends Error {}
