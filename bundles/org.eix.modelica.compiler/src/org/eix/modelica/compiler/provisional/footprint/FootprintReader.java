package org.eix.modelica.compiler.provisional.footprint;

import com.google.common.collect.Iterables;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eix.modelica.compiler.provisional.footprint.Footprint.ForeignCode;
import org.eix.modelica.compiler.provisional.footprint.Footprint.NamedFile;
import org.eix.modelica.compiler.provisional.footprint.Footprint.Role;
import org.eix.modelica.compiler.provisional.footprint.Footprint.SourceFile;
import org.eix.modelica.compiler.provisional.footprint.Footprint.Span;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.Program;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.Literals;
import org.eix.modelica.provisional.parse.Places;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.ElementModification;
import org.eix.modelica.provisional.syntax.External;
import org.eix.modelica.provisional.syntax.Name;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.StoredDefinition;
import org.eix.modelica.provisional.syntax.StringLiteral;
import org.eix.modelica.provisional.syntax.SyntaxPackage;

/** Picks the files and the foreign code from the nodes that a model reaches. */
final class FootprintReader {
  private static final String TOOL = "OpenModelica";
  private static final List<String> TOOLS_LOADER = List.of(TOOL, "Scripting", "uriToFilename");
  private static final Set<String> LOADERS = Set.of("loadResource", "uriToFilename");
  private static final Pattern URI = Pattern.compile("(?i)(modelica://[^/]+(/.*)?|file://.+)");
  private static final Pattern FILE_NAME = Pattern.compile(".*(/.+|\\.\\w+)");

  private final Program program;

  FootprintReader(Program program) {
    this.program = program;
  }

  Footprint read(Set<EObject> nodes) {
    var files = new ArrayList<SourceFile>();
    var foreign = new ArrayList<ForeignCode>();
    nodes.stream()
        .collect(
            Collectors.groupingBy(
                node -> (StoredDefinition) EcoreUtil.getRootContainer(node),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (root, reached) -> {
              SourceFile file = file(root, reached);
              files.add(file);
              reached.forEach(node -> foreign(node, file.library()).ifPresent(foreign::add));
            });
    return new Footprint(List.copyOf(files), List.copyOf(foreign));
  }

  private SourceFile file(StoredDefinition root, List<EObject> reached) {
    List<ClassDefinition> classes =
        root.getClasses().stream().map(top -> (ClassDefinition) top.getDefinition()).toList();
    return new SourceFile(
        Places.file(root),
        Stream.concat(
                Stream.ofNullable(root.getWithin()).flatMap(within -> within.getParts().stream()),
                Stream.of(classes.get(0).getName()))
            .toList(),
        NodeModelUtils.getNode(root).getRootNode().getText(),
        classes.stream()
            .flatMap(type -> Bodies.annotation(type.getBody().getAnnotation(), "uses").stream())
            .map(FootprintReader::span)
            .toList(),
        EcoreUtil2.typeSelect(reached, StringLiteral.class).stream()
            .flatMap(literal -> named(literal).stream())
            .toList());
  }

  private Optional<NamedFile> named(StringLiteral literal) {
    String text = Literals.unquote(literal.getText());
    boolean isUri = URI.matcher(text).matches();
    return role(literal, isUri)
        .filter(role -> isUri || role == Role.CODE_FOLDER || FILE_NAME.matcher(text).matches())
        .flatMap(
            role ->
                path(text, literal)
                    .filter(path -> isUri || role == Role.CODE_FOLDER || Files.isRegularFile(path))
                    .map(path -> new NamedFile(span(literal), text, path, role)));
  }

  private Optional<Path> path(String text, StringLiteral literal) {
    try {
      return Reach.ifSound(
          () -> Optional.of(program.resource(text, literal).toAbsolutePath().normalize()));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static Optional<Role> role(StringLiteral literal, boolean isUri) {
    if (isInAnnotation(literal)) {
      ElementModification entry = EcoreUtil2.getContainerOfType(literal, ElementModification.class);
      return Optional.of(Role.CODE_FOLDER)
          .filter(
              role ->
                  entry != null
                      && entry.eContainer().eContainer() instanceof External
                      && entry.getName().getParts().get(0).endsWith("Directory"));
    }
    boolean isLoaded =
        literal.eContainer().eContainer() instanceof Call call
            && LOADERS.contains(Iterables.getLast(Bodies.parts(call.getFunction())));
    return Optional.of(isUri || isLoaded ? Role.RESOURCE : Role.PLAIN_PATH);
  }

  private static boolean isInAnnotation(EObject node) {
    return Stream.iterate(node, Objects::nonNull, EObject::eContainer)
        .map(EObject::eContainmentFeature)
        .anyMatch(SyntaxPackage.Literals.ANNOTATED__ANNOTATION::equals);
  }

  private static Optional<ForeignCode> foreign(EObject node, String library) {
    if (node instanceof External clause) {
      String owner = EcoreUtil2.getContainerOfType(clause, ClassDefinition.class).getName();
      return Optional.of(
          new ForeignCode(
              Places.error(clause, Fault.UNSUPPORTED, "the external function " + owner),
              library,
              Optional.of(Objects.requireNonNullElse(clause.getFunction(), owner)),
              clause.getAnnotation() != null));
    }
    List<String> name = List.of();
    if (node instanceof Reference reference) {
      name = Bodies.parts(reference);
    } else if (node instanceof Name dotted && !(node.eContainer() instanceof ElementModification)) {
      name = dotted.getParts();
    }
    return Optional.of(name)
        .filter(parts -> parts.indexOf(TOOL) == 0 && !TOOLS_LOADER.equals(parts))
        .map(parts -> Places.error(node, Fault.UNSUPPORTED, String.join(".", parts)))
        .map(place -> new ForeignCode(place, library, Optional.empty(), false));
  }

  private static Span span(EObject node) {
    INode text = NodeModelUtils.findActualNodeFor(node);
    return new Span(text.getOffset(), text.getLength());
  }
}
