/** The Modelica grammar and its Xtext set-up. */
package org.eix.modelica.internal;
