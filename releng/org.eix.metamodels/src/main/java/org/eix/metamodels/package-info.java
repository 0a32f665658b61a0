/**
 * The second generation stage, which runs the project's own parsers to make the IFC and IBPS
 * metamodels.
 */
package org.eix.metamodels;
