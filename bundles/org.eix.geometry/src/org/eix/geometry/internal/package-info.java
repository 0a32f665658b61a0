/** One reader for each family of IFC's geometric entities. */
package org.eix.geometry.internal;
