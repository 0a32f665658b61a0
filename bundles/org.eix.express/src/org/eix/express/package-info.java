/**
 * The declarations of an EXPRESS schema that give its data a shape, as immutable values. Using them
 * loads neither Xtext nor EMF.
 */
package org.eix.express;
