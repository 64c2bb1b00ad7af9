// The namespace Cairo. GJS's module "cairo" has the rest, and its objects mix with these.
import cairo from 'cairo';

export { Context } from './cairo-context.js';

/**
 * A picture in memory, which keeps what is drawn on it.
 *
 * @example const surface = new Cairo.ImageSurface(Cairo.FORMAT_RGB24, 640, 480);
 */
export type ImageSurface = cairo.ImageSurface;
/** Makes a picture that is black, or transparent if its format can be. */
export const ImageSurface = cairo.ImageSurface;

/** The format of a picture that may be transparent. */
export const FORMAT_ARGB32 = cairo.Format.ARGB32;
/** The format of an opaque picture. */
export const FORMAT_RGB24 = cairo.Format.RGB24;

/** A line ends exactly at its end point. */
export const LINE_CAP_BUTT = cairo.LineCap.BUTT;
/** A line ends in half a circle. */
export const LINE_CAP_ROUND = cairo.LineCap.ROUND;
/** A line ends in half a square. */
export const LINE_CAP_SQUARE = cairo.LineCap.SQUARE;

/** Two lines meet in a sharp corner. */
export const LINE_JOIN_MITER = cairo.LineJoin.MITER;
/** Two lines meet in a round corner. */
export const LINE_JOIN_ROUND = cairo.LineJoin.ROUND;
/** Two lines meet in a corner that is cut off. */
export const LINE_JOIN_BEVEL = cairo.LineJoin.BEVEL;
