package org.eix.modelica.provisional.lookup;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.Supplier;
import org.eix.modelica.internal.storage.StoredClasses;
import org.eix.modelica.internal.storage.Version;
import org.eix.modelica.provisional.standard.StandardLibrary;

/**
 * One of the places at which a library is stored. It is parsed only if its name says too little.
 */
final class Candidate {
  private final Optional<Version> named;
  private final boolean builtIn;
  private final Supplier<Optional<StoredClasses.Stored>> stored;

  Candidate(StoredClasses folder, StoredClasses.Entry entry, boolean builtIn) {
    named = entry.version();
    this.builtIn = builtIn;
    stored = Suppliers.memoize(() -> folder.load(entry));
  }

  /** A class of the files at hand. */
  Candidate(StoredClasses.Stored given) {
    named = Optional.empty();
    builtIn = false;
    stored = () -> Optional.of(given);
  }

  /** Empty if its file is at fault, which has then been reported. */
  Optional<StoredClasses.Stored> stored() {
    return stored.get();
  }

  Optional<Release> release() {
    return stored().map(found -> new Release(found.element()));
  }

  boolean isBuiltIn() {
    return builtIn;
  }

  /** Whether the name of its file or folder, or else its annotation, gives a version. */
  boolean claims(Version wanted) {
    return named.or(this::declared).filter(wanted::equals).isPresent();
  }

  /** Whether it can be used by what was written for a version. */
  boolean serves(Version wanted) {
    return version().filter(wanted::equals).isPresent()
        || release().filter(release -> release.needsNoConversionFrom(wanted)).isPresent()
        || standsInForStandardLibrary() && sharesMajor(wanted);
  }

  boolean sharesMajor(Version wanted) {
    return version().filter(wanted::sharesMajor).isPresent();
  }

  boolean standsInForStandardLibrary() {
    return builtIn
        && release()
            .filter(release -> StandardLibrary.NAME.equals(release.definition().getName()))
            .isPresent();
  }

  private Optional<Version> version() {
    return declared().or(() -> named);
  }

  private Optional<Version> declared() {
    return release().flatMap(Release::version).map(Version::of);
  }
}
