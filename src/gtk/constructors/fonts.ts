import Pango from 'gi://Pango?version=1.0';

export function make_font_description(_init: unknown, description: string): Pango.FontDescription {
  return Pango.font_description_from_string(description);
}
