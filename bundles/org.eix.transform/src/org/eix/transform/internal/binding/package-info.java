/** Rules for any library, made by binding its parameters to attributes of the EIX model. */
package org.eix.transform.internal.binding;
