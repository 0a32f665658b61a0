/** What every bundle shares with its callers. */
package org.eix.common;
