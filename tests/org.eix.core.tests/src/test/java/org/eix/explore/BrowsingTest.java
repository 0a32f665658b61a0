package org.eix.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eix.common.StepMonitor;
import org.eix.energy.BoundarySource;
import org.eix.energy.BuildingReader;
import org.eix.energy.Settings;
import org.eix.energy.model.Building;
import org.eix.energy.model.Space;
import org.eix.explore.internal.browse.EntityFacts;
import org.eix.explore.internal.browse.Fact;
import org.eix.explore.internal.browse.Keys;
import org.eix.explore.internal.browse.SpatialTree;
import org.eix.explore.internal.scene.Bodies;
import org.eix.explore.internal.scene.Colouring;
import org.eix.explore.internal.scene.Content;
import org.eix.explore.internal.scene.Piece;
import org.eix.ifc.IfcModel;
import org.eix.ifc.model.IfcEntity;
import org.eix.ifc.model.IfcWall;
import org.eix.testing.Fixtures;
import org.junit.jupiter.api.Test;

class BrowsingTest {
  private final IfcModel house = IfcModel.read(Fixtures.example("house.ifc"));
  private final SpatialTree tree = new SpatialTree(house);

  @Test
  void theTreeHasEveryWallOnceAndFindsByAnyWord() {
    assertThat(tree.search("ifcwall")).hasSameSizeAs(house.all(IfcWall.class));
    assertThat(tree.search("ROOM living"))
        .extracting(SpatialTree.Node::label)
        .containsExactly("0.1 Living room");
  }

  @Test
  void aWallHasLayersAndLeadsToWhatRefersToIt() {
    IfcEntity wall =
        Keys.find(house, tree.search("east wall").get(0).key().orElseThrow()).orElseThrow();
    List<Fact> facts = new EntityFacts(house).of(wall);

    assertThat(facts.get(0).children())
        .extracting(Fact::name, Fact::value)
        .contains(tuple("Mineral wool", "0.14 m"));
    assertThat(Iterables.getLast(facts).children())
        .filteredOn(fact -> "ContainedInStructure".equals(fact.name()))
        .extracting(fact -> Keys.find(house, fact.link().orElseThrow()).orElseThrow().typeName())
        .containsExactly("IfcRelContainedInSpatialStructure");
  }

  @Test
  void everyEntityCanBeShown() {
    var facts = new EntityFacts(house);

    assertThat(house.counts().keySet())
        .allSatisfy(type -> assertThat(facts.of(house.all(type).get(0))).isNotEmpty());
  }

  @Test
  void elementsTakeTheColoursOfTheirBoundaries() {
    Optional<Building> building =
        Optional.of(BuildingReader.read(house, Settings.none(), BoundarySource.AUTO));
    Set<String> wall = Set.of(tree.search("east wall").get(0).key().orElseThrow());
    Piece piece =
        Content.ELEMENTS.pieces(Bodies.read(house, StepMonitor.NONE), building).stream()
            .filter(candidate -> candidate.isAmong(wall))
            .findFirst()
            .orElseThrow();
    Map<String, Double> demand =
        building.get().getSpaces().stream()
            .collect(Collectors.toMap(Space::getGlobalId, space -> 50.0));

    assertThat(
            Stream.of(Colouring.values())
                .map(colouring -> colouring.painter(building, demand).apply(piece).label()))
        .containsExactly("Wall", "External", "0.15 to 0.25", "Catalogue", "up to 50");
  }

  @Test
  void aStoreyLiesWhereItsSpacesDoThoughItIsPlacedAtZero() {
    assertThat(Bodies.read(house, StepMonitor.NONE).levels())
        .extracting(Bodies.Level::height)
        .containsExactly(0.0, 2.85);
  }
}
