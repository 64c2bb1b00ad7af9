/** A reason, in the user's language, why a file cannot be opened or saved. */
export class Refusal extends Error {}

/** The bytes are not text in the encoding that was tried. Another may do. */
export class WrongEncoding extends Refusal {}

/** The text has a character that the file's encoding lacks. UTF-8 would do. */
export class Unrepresentable extends Refusal {}

/** The file is not as it was when it was last read or written. */
export class ChangedOnDisk extends Refusal {}
