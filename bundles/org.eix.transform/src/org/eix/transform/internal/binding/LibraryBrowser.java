package org.eix.transform.internal.binding;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterators;
import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eix.common.InputException;
import org.eix.common.internal.DeepStack;
import org.eix.modelica.internal.lookup.ClassMember;
import org.eix.modelica.internal.lookup.Program;
import org.eix.modelica.internal.metamodel.Facts;
import org.eix.modelica.internal.metamodel.LibraryMetamodel;
import org.eix.modelica.internal.parse.Literals;
import org.eix.modelica.internal.parse.ModelicaParser;
import org.eix.modelica.internal.syntax.ClassKind;
import org.eix.transform.internal.rules.BuiltInLibraries;

/**
 * Lists the classes of the libraries on a path, and their parameters. Files are parsed as they are
 * needed.
 */
public final class LibraryBrowser {
  private final Program program;

  /** A package, or a class that can be a component. */
  public record Entry(String name, String description, boolean isPackage) {}

  /**
   * A parameter of a class, or of a record in it.
   *
   * @param type Real, Integer, Boolean or String
   * @param preset its default as Modelica, or empty
   */
  public record Parameter(
      String name, String type, boolean isArray, String unit, String preset, String description) {}

  public LibraryBrowser(List<Path> folders) {
    program = new Program(new ModelicaParser(), List.of(), BuiltInLibraries.path(folders));
  }

  /** Those in a package; for an empty name, the libraries. */
  public synchronized List<Entry> classes(String parent) {
    Stream<String> names =
        parent.isEmpty()
            ? program.libraries().stream()
            : program.model(parent).scope().ownNames().stream().map(name -> parent + "." + name);
    return DeepStack.call(
        () ->
            names
                .flatMap(name -> program.find(List.of(name.split("\\."))).stream())
                .filter(type -> !type.isPredefined() && !type.isProtected())
                .filter(
                    type ->
                        isPackage(type)
                            || LibraryMetamodel.isInstantiable(type)
                                && !type.definition().isPartial())
                .map(
                    type ->
                        new Entry(
                            type.fullName(),
                            Strings.nullToEmpty(Literals.description(type.definition().getBody())),
                            isPackage(type)))
                .toList());
  }

  public List<Parameter> parameters(String name) {
    return parameters(metamodel(name), "", Set.of()).toList();
  }

  /** The class of the metamodel that is generated for a Modelica class. */
  synchronized EClass metamodel(String name) {
    EPackage library =
        DeepStack.call(
            () ->
                LibraryMetamodel.of(
                    program.model(name.split("\\.")[0]), List.of(program.model(name))));
    return ImmutableList.copyOf(Iterators.filter(library.eAllContents(), EClass.class)).stream()
        .filter(type -> name.equals(Facts.name(type)))
        .findFirst()
        .orElseThrow(() -> new InputException("error: " + name + " cannot be a component"));
  }

  private static boolean isPackage(ClassMember type) {
    return type.definition().getKind() == ClassKind.PACKAGE;
  }

  /** Arrays of records need rules that are written by hand. */
  private static Stream<Parameter> parameters(EClass type, String prefix, Set<EClass> outer) {
    return type.getEAllStructuralFeatures().stream()
        .filter(feature -> !Facts.isFinal(type, feature))
        .flatMap(
            feature -> {
              if (feature instanceof EReference record) {
                return record.isContainment()
                        && !record.isMany()
                        && !record.getEReferenceType().isAbstract()
                        && !outer.contains(type)
                    ? parameters(
                        record.getEReferenceType(),
                        prefix + record.getName() + ".",
                        Sets.union(outer, Set.of(type)))
                    : Stream.empty();
              }
              return Stream.of(
                  new Parameter(
                      prefix + feature.getName(),
                      primitive(feature),
                      feature.isMany(),
                      Facts.unit(feature).orElse(""),
                      Facts.defaultValue(feature).orElse(""),
                      Strings.nullToEmpty(EcoreUtil.getDocumentation(feature))));
            });
  }

  static String primitive(EStructuralFeature attribute) {
    return switch (attribute.getEType().getName()) {
      case "EDouble" -> "Real";
      case "EInt" -> "Integer";
      case "EBoolean" -> "Boolean";
      default -> "String";
    };
  }
}
