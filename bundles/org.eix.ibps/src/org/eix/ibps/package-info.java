/** The IBPSBuilding library, and the metamodel that the build derives from it. */
package org.eix.ibps;
