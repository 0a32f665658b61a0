package org.eix.energy.internal.enrich;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eix.common.InputException;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.internal.Hourly;
import org.eix.energy.internal.Step;
import org.eix.energy.internal.Values;
import org.eix.energy.internal.Work;
import org.eix.energy.internal.settings.Named;
import org.eix.energy.internal.settings.SettingsContent;
import org.eix.energy.internal.settings.SettingsContent.Name;
import org.eix.energy.internal.settings.SettingsContent.Profile;
import org.eix.energy.model.EixFactory;
import org.eix.energy.model.Origin;
import org.eix.energy.model.Space;
import org.eix.energy.model.Usage;

/** Leaves every space with a usage. */
public final class UsageChooser implements Step {
  @Override
  public void apply(Work work) {
    SettingsContent settings = work.settings();
    Name fallback = work.catalogue().defaults().defaultUsage().orElseThrow();
    var usages = new TreeMap<String, Usage>(String.CASE_INSENSITIVE_ORDER);
    for (Space space : Buildings.spaces(work.building())) {
      Optional<Name> chosen =
          work.setting(settings.usages(), Buildings.names(space))
              .map(SettingsContent.Assignment::target)
              .or(settings::defaultUsage);
      Name name = chosen.orElse(fallback);
      space.setUsage(usages.computeIfAbsent(name.name(), absent -> usage(work, name)));
      if (chosen.isEmpty() && work.setting(settings.profiles(), List.of(name.name())).isEmpty()) {
        work.report(
            FindingKind.USAGE_DEFAULT,
            space,
            space.getFloorArea().getAmount(),
            Buildings.label(space) + " got the profile '" + name.name() + "'");
      }
    }
  }

  /** Sets whether a usage ever heats or cools. */
  static Usage finish(Usage usage) {
    usage.setHeated(
        usage.getHeatingSetPoint().getHours().stream()
            .anyMatch(value -> value > Hourly.HEATING.off()));
    usage.setCooled(
        usage.getCoolingSetPoint().getHours().stream()
            .anyMatch(value -> value < Hourly.COOLING.off()));
    return usage;
  }

  private static Usage usage(Work work, Name name) {
    List<Profile> chain = chain(work, name);
    Usage usage =
        work.init(
            EixFactory.eINSTANCE.createUsage(),
            "usage-" + chain.get(0).name(),
            chain.get(0).name());
    for (Profile profile : Lists.reverse(chain)) {
      Origin origin =
          work.settings().profiles().contains(profile) ? Origin.SETTINGS : Origin.CATALOGUE;
      profile
          .numbers()
          .forEach(
              (quantity, value) -> quantity.set(usage, Values.of(value, origin, profile.name())));
      profile.schedules().forEach((hourly, hours) -> hourly.set(usage, hours, origin));
    }
    for (int hour = 0; hour < Hourly.HOURS; hour++) {
      if (usage.getHeatingSetPoint().getHours().get(hour)
          > usage.getCoolingSetPoint().getHours().get(hour)) {
        throw InputException.at(
            work.settings().file(),
            chain.get(0).line(),
            "at hour " + hour + ", '" + usage.getName() + "' heats to more than it cools to");
      }
    }
    work.building().getUsages().add(usage);
    return finish(usage);
  }

  /**
   * A profile, the one that it is like, and so on. The user's go before built-in ones of their
   * name.
   */
  private static List<Profile> chain(Work work, Name first) {
    SettingsContent builtIn = work.catalogue().defaults();
    Name root = builtIn.defaultUsage().orElseThrow();
    var chain = new ArrayList<Profile>();
    Optional<Name> next = Optional.of(first);
    while (next.isPresent()) {
      Name name = next.get();
      Optional<Profile> shipped =
          builtIn.profiles().stream().filter(profile -> profile.matches(name.name())).findFirst();
      Profile profile =
          work.setting(work.settings().profiles(), List.of(name.name()))
              .filter(own -> !chain.contains(own))
              .or(() -> shipped)
              .orElseThrow(
                  () ->
                      work.settings()
                          .unknown(
                              name,
                              chain.isEmpty() ? "usage profile" : "other usage profile",
                              Stream.concat(
                                      work.settings().profiles().stream(),
                                      builtIn.profiles().stream())
                                  .map(Named::name)
                                  .toList()));
      chain.add(profile);
      next =
          shipped.filter(profile::equals).isPresent()
              ? profile.like()
              : profile.like().or(() -> Optional.of(shipped.isPresent() ? name : root));
    }
    return chain;
  }
}
