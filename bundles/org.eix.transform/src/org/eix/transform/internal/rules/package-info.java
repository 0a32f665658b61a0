/** Runs the ETL rules that turn an EIX model into an assembly of library classes. */
package org.eix.transform.internal.rules;
