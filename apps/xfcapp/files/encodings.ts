import { N_ } from 'xfc-gjs';

/** The encodings to offer for a file that is not Unicode: a name that iconv knows, and who uses it. */
export const LEGACY_ENCODINGS = [
  // Translators: This and the next name a group of character encodings.
  ['WINDOWS-1252', N_('Western')],
  ['ISO-8859-1', N_('Western')],
  ['ISO-8859-15', N_('Western')],
  ['CP850', N_('Western')],
  ['MACINTOSH', N_('Western')],
  ['WINDOWS-1250', N_('Central European')],
  ['ISO-8859-2', N_('Central European')],
  ['WINDOWS-1257', N_('Baltic')],
  ['WINDOWS-1251', N_('Cyrillic')],
  ['KOI8-R', N_('Cyrillic')],
  ['WINDOWS-1253', N_('Greek')],
  ['WINDOWS-1254', N_('Turkish')],
  ['WINDOWS-1255', N_('Hebrew')],
  ['WINDOWS-1256', N_('Arabic')],
  ['CP874', N_('Thai')],
  ['CP932', N_('Japanese')],
  ['EUC-JP', N_('Japanese')],
  ['GB18030', N_('Simplified Chinese')],
  ['BIG5', N_('Traditional Chinese')],
  ['CP949', N_('Korean')],
] as const;
