/** Makes one Ecore package from several versions of a schema. */
package org.eix.express.internal.ecore;
